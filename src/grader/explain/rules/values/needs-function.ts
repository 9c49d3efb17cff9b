import ts from "typescript";
import { parameterNames } from "../../call.ts";
import { unwrap, wrap } from "../../edits.ts";
import { change, onMismatch } from "../../rule.ts";
import { arityOf, fits, layerOf, parameterTypes, sameLayer, signatureOf } from "../../shapes.ts";
import { isRoutine } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";

/** A result where the function that makes it is needed. */
export const needsFunction = onMismatch(({ node, needed, got, curedBy }, scene) => {
  const signature = signatureOf(needed);
  if (!signature || isRoutine(node) || layerOf(scene, needed)?.inner === got) return undefined;
  const result = signature.getReturnType();
  if (signatureOf(got) && !fits(scene, got, result)) return undefined;
  if (ts.isCallExpression(node) && node.arguments.length === 0 && curedBy(unwrap(node, node.expression))) {
    return {
      advice: `Pass the function itself, without calling it: ${quote(node.expression)}.`,
      fix: change(unwrap(node, node.expression)),
    };
  }
  const body = ts.isObjectLiteralExpression(node) ? wrap(node, "() => (", ")") : wrap(node, "() => ", "");
  if (signature.parameters.length === 0) {
    return {
      advice: `Wrap it in a function, so that it is worked out only when it is needed: ${code(`() => ${brief(node)}`)}.`,
      fix: curedBy(body) ? change(body) : undefined,
    };
  }
  const parameters = parameterNames(signature)
    .slice(0, Math.max(1, Math.min(arityOf(signature), 2)))
    .join(", ");
  if (ts.isObjectLiteralExpression(node) && parameterTypes(scene, signature)[0] === result) {
    return {
      advice: `It needs a function from the old value to the whole new one: ${code(`(${parameters}) => ({ ...${parameters}, ${node.properties.map(brief).join(", ")} })`)}.`,
    };
  }
  const isResult = fits(scene, got, result) || sameLayer(scene, got, result);
  return {
    advice: `Write a function here: ${code(`(${parameters}) => …`)}.${isResult ? ` ${capital(quote(node))} is the sort of thing that it should return.` : ""}`,
  };
});
