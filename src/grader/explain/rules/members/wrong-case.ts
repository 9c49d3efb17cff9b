import ts from "typescript";
import { onMissingMember } from "../../member.ts";
import { casesOf, fieldOf, is, tagOf, tagsOf } from "../../shapes.ts";
import { brief, code, listed, quote, withArticle } from "../../words.ts";

/** `fa.value` where the tests so far say that `fa` is another case, or none at all. */
export const wrongCase = onMissingMember(({ name, receiver, type }, scene) => {
  const subject = quote(receiver);
  const symbol = scene.checker.getSymbolAtLocation(receiver);
  const declared = symbol ? scene.checker.getTypeOfSymbol(symbol) : type;
  const [tag] = casesOf(declared)
    .filter((part) => fieldOf(scene, part, name))
    .flatMap((part) => tagOf(scene, part) ?? []);
  if (is(type, ts.TypeFlags.Never) && tag) {
    return {
      at: receiver,
      message: `The tests above leave no case that ${subject} could be here, so this is never reached.`,
      advice: `Look at those tests: ${code(name)} is there only when ${code(`${brief(receiver)}.tag === "${tag}"`)}.`,
    };
  }
  const known = tagsOf(scene, type);
  if (!tag || known.length === 0) return undefined;
  return {
    message: `Here ${subject} is known to be ${listed(known.map(withArticle), "or")}, which has no ${code(name)}.`,
    advice: `${code(name)} is there only when ${code(`${brief(receiver)}.tag === "${tag}"`)}. Check that the test is the right way round, and that this is in the right branch.`,
  };
});
