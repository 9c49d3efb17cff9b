import ts from "typescript";
import { parameterNames } from "../../call.ts";
import { needs } from "../../role.ts";
import type { Scan } from "../../rule.ts";
import { fits, isVague, sameLayer, signatureOf, typeOf } from "../../shapes.ts";
import { returnedFrom } from "../../tree.ts";
import { a, code, quote } from "../../words.ts";

/** A result worked out at once, where a function that waits for its input must be returned. */
export const functionNotReturned: Scan = (node, scene) => {
  if (!ts.isCallExpression(node) && !ts.isArrayLiteralExpression(node)) return undefined;
  const isFixed = returnedFrom(node)?.type ?? ts.isPropertyAssignment(node.parent);
  const needed = isFixed ? scene.checker.getContextualType(node) : undefined;
  const signature = needed && signatureOf(needed);
  const got = typeOf(scene, node);
  if (!signature || signature.parameters.length === 0 || isVague(got) || signatureOf(got)) return undefined;
  if (!fits(scene, got, signature.getReturnType()) && !sameLayer(scene, got, signature.getReturnType()))
    return undefined;
  const parameters = parameterNames(signature).join(", ");
  return {
    at: node,
    message: `${needs(node, a(scene, needed))}, but ${quote(node)} is a finished result.`,
    advice: `${ts.isPropertyAssignment(node.parent) ? "Write" : "Return"} a function, and work this out inside it, where you have ${code(parameters)}: ${code(`(${parameters}) => …`)}.`,
  };
};
