import { recursion } from "../../bridge.ts";
import { onMismatch } from "../../rule.ts";
import { isVague, layerOf, tagsOf } from "../../shapes.ts";
import { passedTo } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** A part of the input that still needs what the function does to the whole. */
export const smallerPiece = onMismatch(({ node, needed, got }, scene) => {
  if (isVague(needed) || (!layerOf(scene, got) && tagsOf(scene, got).length === 0)) return undefined;
  // In `f(tree.left)`, where `f` is for one item, it is the whole call that has to go.
  const call = passedTo(node);
  const isForItem = call?.arguments.length === 1 && layerOf(scene, got)?.inner === needed;
  const again = recursion(scene, node, brief(node), got, isForItem ? undefined : needed);
  const instead = isForItem ? `, in place of ${quote(call)}` : "";
  return again === undefined
    ? undefined
    : {
        advice: `It is a smaller piece of the same problem, so call your own function on it: ${code(again)}${instead}.`,
      };
});
