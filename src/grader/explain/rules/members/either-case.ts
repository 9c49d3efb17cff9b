import ts from "typescript";
import { mismatchesOf } from "../../mismatch.ts";
import { testFirst } from "../../reach.ts";
import { firstOf, type Rule } from "../../rule.ts";
import { casesOf, fieldOf, fits, tagOf, typeOf } from "../../shapes.ts";
import { accessOf } from "../../tree.ts";
import { a, code, listed, quote, withArticle } from "../../words.ts";

/** `e.value` where `e` may be a `Left` or a `Right`: both have one, of different types. */
export const eitherCase: Rule = (fault, scene) => {
  const [mismatch] = mismatchesOf(scene, fault);
  const subject = mismatch?.node ?? accessOf(fault.node)?.expression ?? fault.node;
  const suspects = ts.isBinaryExpression(subject)
    ? [subject.left, subject.right]
    : ts.isArrayBindingPattern(subject)
      ? [subject.parent.initializer]
      : [subject];
  return firstOf(suspects, (node) => {
    if (
      !node ||
      !ts.isPropertyAccessExpression(node) ||
      node.name.text !== "value" ||
      fault.node === node.name
    )
      return undefined;
    const cases = casesOf(typeOf(scene, node.expression));
    const values = cases.map((part) => fieldOf(scene, part, "value"));
    if (cases.length < 2 || new Set(values).size < 2 || !values.every((value) => value !== undefined))
      return undefined;
    const tags = cases.map((part) => tagOf(scene, part) ?? "");
    const index = mismatch
      ? values.findIndex((value) => fits(scene, value, mismatch.needed))
      : tags.findIndex((tag) => !["Left", "Failure"].includes(tag));
    const tag = tags[index];
    if (!tag) return undefined;
    const meanings = values.map(
      (value, place) => `${a(scene, value)} if it is ${withArticle(tags[place] ?? "")}`,
    );
    return {
      at: node,
      message: `TypeScript does not know which case ${quote(node.expression)} is here, and its ${code("value")} is ${listed(meanings, "and")}.`,
      advice: testFirst(node.expression, tag, "value"),
    };
  });
};
