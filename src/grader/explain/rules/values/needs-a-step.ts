import ts from "typescript";
import { bridges } from "../../bridge.ts";
import { partsOf, thatFit } from "../../fits.ts";
import { onMismatch } from "../../rule.ts";
import { isAll, isVague, layerOf, sameLayer } from "../../shapes.ts";
import { isLambda } from "../../tree.ts";
import { brief, code, listed } from "../../words.ts";

/** A value that some function in scope turns into what is needed. */
export const needsAStep = onMismatch(({ node, needed, got }, scene) => {
  if (
    (isLambda(node) && !layerOf(scene, needed)?.symbol) ||
    isVague(needed) ||
    isVague(got) ||
    sameLayer(scene, needed, got) ||
    isAll(got, ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike)
  )
    return undefined;
  if (thatFit(scene, partsOf(scene, { text: "", type: got }), needed).length > 0 && !layerOf(scene, got))
    return undefined;

  const calls = bridges(scene, node, brief(node), got, needed).slice(0, 3).map(code);
  return calls.length > 0
    ? { advice: `A step is missing. Pass it to a function that gives one: ${listed(calls, "or")}.` }
    : undefined;
});
