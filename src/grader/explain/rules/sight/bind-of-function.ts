import ts from "typescript";
import { methodFor } from "../../phrase.ts";
import type { Scan } from "../../rule.ts";
import { hasMember, isDictionary, signatureOf, typeOf } from "../../shapes.ts";
import { isCallOf } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";

/** `p.bind((x) => …)` where `p` is a function, which calls JavaScript's own `bind`. */
export const bindOfFunction: Scan = (node, scene) => {
  if (!isCallOf(node, "bind") || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression, name } = node.expression;
  const type = typeOf(scene, expression);
  const [next] = node.arguments;
  if (!signatureOf(type) || hasMember(type, "bind") || !next) return undefined;
  const maker = signatureOf(type);
  if (maker && isDictionary(scene, maker.getReturnType())) {
    return {
      at: expression,
      message: `${capital(quote(expression))} is a function that makes a dictionary, and ${code("bind")} belongs to what it returns.`,
      advice: `Call it first: ${code(`${brief(expression)}${maker.parameters.length > 0 ? "(…)" : "<…>()"}.bind`)}.`,
    };
  }
  if (!signatureOf(typeOf(scene, next))) return undefined;
  return {
    at: name,
    message: `${capital(quote(expression))} is a function, so this is the ${code("bind")} that JavaScript gives every function, not a monad's.`,
    advice: `Pass it as an argument instead: ${code(`${methodFor(scene, type, "bind", node)?.text ?? "bind"}(${brief(expression)}, …)`)}.`,
  };
};
