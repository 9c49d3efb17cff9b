import ts from "typescript";
import { parameterNames } from "../../call.ts";
import { needs } from "../../role.ts";
import type { Scan } from "../../rule.ts";
import { fits, isVague, sameLayer, signatureOf, typeOf } from "../../shapes.ts";
import { returnedFrom } from "../../tree.ts";
import { a, aFound, code, quote } from "../../words.ts";

/** A result worked out at once, where a function that waits for its input must be returned. */
export const functionNotReturned: Scan = (node, scene) => {
  const routine =
    ts.isCallExpression(node) || ts.isArrayLiteralExpression(node) ? returnedFrom(node) : undefined;
  const needed = routine?.type && typeOf(scene, routine.type);
  const signature = needed && signatureOf(needed);
  const got = typeOf(scene, routine ? node : scene.source.endOfFileToken);
  if (!routine || !signature || signature.parameters.length === 0 || isVague(got) || signatureOf(got))
    return undefined;
  if (!fits(scene, got, signature.getReturnType()) && !sameLayer(scene, got, signature.getReturnType()))
    return undefined;
  const parameters = parameterNames(signature).join(", ");
  return {
    at: node,
    message: `${needs(node, a(scene, needed))}, but ${quote(node)} is already ${aFound(scene, got)}.`,
    advice: `Return a function, and work this out inside it, where you have ${code(parameters)}: ${code(`(${parameters}) => …`)}.`,
  };
};
