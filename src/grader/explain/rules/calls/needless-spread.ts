import ts from "typescript";
import { unwrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { arityOf, signatureOf, typeOf } from "../../shapes.ts";
import { code, counted, quote } from "../../words.ts";

/** `mconcat(...items)`, where the function takes the list itself. */
export const needlessSpread: Rule = (fault, scene) => {
  const { node } = fault;
  if (fault.code !== 2556 || !ts.isSpreadElement(node) || !ts.isCallExpression(node.parent)) return undefined;
  const callee = node.parent.expression;
  const signature = signatureOf(typeOf(scene, callee));
  const edits = unwrap(node, node.expression);
  const isSure = cures(scene, fault, edits);
  return {
    message: `${code("...")} makes each item an argument of its own, but ${quote(callee)} takes ${counted(signature ? arityOf(signature) : 1, "argument")}.`,
    advice: isSure
      ? "It takes the list itself, so leave the `...` out."
      : "Pass each argument by itself. To combine a whole list two at a time, use `reduce`.",
    fix: isSure ? change(edits) : undefined,
  };
};
