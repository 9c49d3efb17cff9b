import { recursion } from "../../bridge.ts";
import { onMismatch } from "../../rule.ts";
import { isVague, layerOf, tagsOf } from "../../shapes.ts";
import { brief, code } from "../../words.ts";

/** A part of the input that still needs what the function does to the whole. */
export const smallerPiece = onMismatch(({ node, needed, got }, scene) => {
  const again =
    (layerOf(scene, got) ?? tagsOf(scene, got).length > 0)
      ? recursion(scene, node, brief(node), got, needed)
      : undefined;
  return again === undefined || isVague(needed)
    ? undefined
    : {
        advice: `It is a smaller piece of the same problem, so call your own function on it: ${code(again)}.`,
      };
});
