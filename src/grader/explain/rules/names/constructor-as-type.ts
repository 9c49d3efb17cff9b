import ts from "typescript";
import { isUnknownName } from "../../fault.ts";
import type { Rule } from "../../rule.ts";
import { CONSTRUCTORS } from "../../synonyms.ts";
import { code, withArticle } from "../../words.ts";

/** `Just<A>` where a type is needed. */
export const constructorAsType: Rule = (fault) => {
  const { node } = fault;
  const name = node.getText();
  if (
    !(isUnknownName(fault) || fault.code === 2749) ||
    !ts.isTypeReferenceNode(node.parent) ||
    !Object.hasOwn(CONSTRUCTORS, name)
  )
    return undefined;
  return {
    message: `${code(name)} makes a value, and is not a type. What it makes is ${withArticle(CONSTRUCTORS[name] ?? "")}.`,
    advice: ts.isAsExpression(node.parent.parent)
      ? `Take the ${code("as")} out, and test ${code(`.tag === "${name}"`)} instead. TypeScript then knows which case it is.`
      : `Write ${code(`${CONSTRUCTORS[name]}<…>`)} here.`,
  };
};
