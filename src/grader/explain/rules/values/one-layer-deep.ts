import ts from "typescript";
import { recursion } from "../../bridge.ts";
import { subjectOf } from "../../fault.ts";
import { MISMATCH_CODES } from "../../mismatch.ts";
import { methodFor } from "../../phrase.ts";
import type { Rule } from "../../rule.ts";
import { fits, layerOf, parameterTypes, sameLayer, signatureOf, typeOf } from "../../shapes.ts";
import { ancestors, isCallOf, passedTo } from "../../tree.ts";
import { a, brief, capital, code, quote } from "../../words.ts";

/** `F.fmap(f, fga)` where `f` is for what lies two layers down. */
export const oneLayerDeep: Rule = (fault, scene) => {
  const call = MISMATCH_CODES.includes(fault.code)
    ? ancestors(subjectOf(fault)).slice(0, 2).map(passedTo).find(Boolean)
    : undefined;
  const [f, container] = isCallOf(call, "fmap")
    ? call.arguments
    : isCallOf(call, "map") && ts.isPropertyAccessExpression(call.expression)
      ? [call.arguments[0], call.expression.expression]
      : [];
  const signature = f && signatureOf(typeOf(scene, f));
  const [takes] = signature ? parameterTypes(scene, signature) : [];
  const item = container && layerOf(scene, typeOf(scene, container))?.inner;
  const deep = item && layerOf(scene, item);
  if (
    !f ||
    !container ||
    !takes ||
    !item ||
    !deep ||
    fits(scene, item, takes) ||
    !fits(scene, deep.inner, takes)
  )
    return undefined;
  const fmap = methodFor(scene, item, "fmap", f)?.text;
  const outer = isCallOf(call, "fmap")
    ? methodFor(scene, typeOf(scene, container), "fmap", f)?.text
    : undefined;
  const bind = sameLayer(scene, signature?.getReturnType() ?? takes, item)
    ? methodFor(scene, item, "bind", f)?.text
    : undefined;
  const inner = bind
    ? `${bind}(inner, ${brief(f)})`
    : fmap
      ? `${fmap}(${brief(f)}, inner)`
      : recursion(scene, container, "inner", item, undefined);
  return {
    at: f,
    message: `${capital(quote(f))} needs ${a(scene, takes)}, but what ${quote(container)} holds is ${a(scene, item)}.`,
    advice: `There are two layers to go through. Give the outer one a function that goes into the inner one: ${code(outer ? `${outer}((inner) => ${inner ?? "…"}, ${brief(container)})` : `(inner) => ${inner ?? "…"}`)}.`,
  };
};
