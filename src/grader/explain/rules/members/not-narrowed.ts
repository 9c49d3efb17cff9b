import ts from "typescript";
import { onMissingMember } from "../../member.ts";
import { isNarrowable, testFirst } from "../../reach.ts";
import { casesOf, fieldOf, is, itemsOf, tagOf } from "../../shapes.ts";
import { contains, descendants, lineOf, routineAround } from "../../tree.ts";
import { a, brief, capital, code, listed, quote, withArticle } from "../../words.ts";

/** `fa.value` where `fa` may be a case that has no `value`. */
export const notNarrowed = onMissingMember(({ name, receiver, type }, scene) => {
  const [having = [], lacking = []] = [true, false].map((has) =>
    casesOf(type).filter((part) => !!fieldOf(scene, part, name) === has),
  );
  const [tag] = having.flatMap((part) => tagOf(scene, part) ?? []);
  const others = lacking.map((part) => tagOf(scene, part));
  if (having.length === 0) return undefined;
  const subject = capital(quote(receiver));
  if (!tag || !others.every((other) => other !== undefined)) {
    const isText = lacking.some((part) => is(part, ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike));
    const test = having.every((part) => itemsOf(scene, part))
      ? `Array.isArray(${brief(receiver)})`
      : isText
        ? `typeof ${brief(receiver)} === "object"`
        : having.every((part) => is(part, ts.TypeFlags.StringLike))
          ? `typeof ${brief(receiver)} === "string"`
          : `"${name}" in ${brief(receiver)}`;
    return {
      message: `${subject} is ${a(scene, type)}, and only some of its cases have ${code(name)}.`,
      advice: `Test which it is first, as in ${code(test)}.`,
    };
  }

  const message = `${subject} may still be ${listed([...new Set(others)].map(withArticle), "or")} here, which has no ${code(name)}.`;
  const tests = descendants(routineAround(receiver) ?? scene.source)
    .filter(ts.isBinaryExpression)
    .filter((test) => test.end <= receiver.pos && test.left.getText() === `${receiver.getText()}.tag`);
  const joined = tests.find(
    ({ parent }) => ts.isBinaryExpression(parent) && !contains(parent.parent, receiver),
  );
  if (joined && isNarrowable(receiver)) {
    const alone =
      others.length === 1
        ? `if (${brief(receiver)}.tag === "${others[0]}") return …;`
        : `if (${brief(receiver)}.tag !== "${tag}") return …;`;
    return {
      message,
      advice: `The test on line ${lineOf(joined)} joins two conditions, so TypeScript cannot tell which of them failed. Deal with this one by itself first: ${code(alone)}`,
    };
  }
  return {
    message,
    advice: ts.isObjectBindingPattern(receiver)
      ? `Take the whole value, test that its ${code("tag")} is ${code(`"${tag}"`)}, and then read its ${code(name)}.`
      : testFirst(receiver, tag, name),
  };
});
