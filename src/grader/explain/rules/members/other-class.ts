import ts from "typescript";
import { usage } from "../../call.ts";
import { replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { partsOf } from "../../fits.ts";
import { classOf, onMissingMember } from "../../member.ts";
import { change } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { isDictionary, signatureOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { contains } from "../../tree.ts";
import { a, brief, capital, code, listed, quote, typeText, withArticle } from "../../words.ts";

/** `F.bind` where `F` is only an Applicative, or a method of one dictionary asked of another. */
export const otherClass = onMissingMember(({ fault, name, receiver, type }, scene) => {
  const owner = classOf(name) ?? synonymsOf(name).map(classOf).find(Boolean);
  if (!isDictionary(scene, type) || !owner) return undefined;
  const message = `${capital(quote(receiver))} has no ${code(name)}${/^\w+</.test(typeText(scene, type)) && !type.isIntersection() ? `: it is only ${a(scene, type)}` : ""}. That takes ${withArticle(owner)}.`;
  const holder = holdersOf(scene, name, receiver)
    .slice(0, 3)
    .find((other) => cures(scene, fault, [replace(receiver, other.name)]));
  if (holder)
    return {
      message,
      advice: `Use ${code(`${holder.name}.${name}`)}.`,
      fix: change([replace(receiver, holder.name)]),
    };
  const own = scene.checker.resolveName(name, receiver, ts.SymbolFlags.Value, true);
  const signature =
    own && !(own.flags & ts.SymbolFlags.Alias) ? signatureOf(scene.checker.getTypeOfSymbol(own)) : undefined;
  const isElsewhere = own?.valueDeclaration && !contains(own.valueDeclaration, receiver);
  if (signature && isElsewhere)
    return {
      message,
      advice: `This file has its own ${code(name)}. Call that: ${usage(fault.node, signature)}.`,
    };
  const methods = partsOf(scene, { text: brief(receiver), type })
    .slice(0, 6)
    .map(({ text }) => code(text));
  if (name === "mempty")
    return {
      message,
      advice:
        "There is no empty value to start from. Start from the first real item, and `append` the others to it.",
    };
  return { message, advice: `Build the answer from what it does have, such as ${listed(methods, "and")}.` };
});
