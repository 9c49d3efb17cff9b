import ts from "typescript";
import { insert, remove, unwrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { signatureOf, typeOf } from "../../shapes.ts";
import { ancestors } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";

/** `new Just(x)`, and `Map(entries)` with no `new`. */
export const needlessNew: Rule = (fault, scene) => {
  if (fault.code === 2348 && ts.isCallExpression(fault.node)) {
    const { expression } = fault.node;
    return {
      message: `${capital(quote(expression))} is a class, so it cannot be called like a function.`,
      advice: `Put ${code("new")} before it.`,
      fix: change([insert(fault.start, "new ")]),
    };
  }
  const node = [7009, 2351, 2350].includes(fault.code)
    ? ancestors(fault.node).find(ts.isNewExpression)
    : undefined;
  if (!node) return undefined;
  const isFunction = signatureOf(typeOf(scene, node.expression)) !== undefined;
  const edits = isFunction
    ? [remove(node.getStart(), node.expression.getStart())]
    : unwrap(node, node.expression);
  return {
    at: node,
    message: `${capital(quote(node.expression))} is a plain ${isFunction ? "function" : "value"}, not a class.`,
    advice: `Leave ${code("new")} out: ${code(brief(node.expression) + (isFunction ? "(…)" : ""))}.`,
    fix: cures(scene, fault, edits) ? change(edits) : undefined,
  };
};
