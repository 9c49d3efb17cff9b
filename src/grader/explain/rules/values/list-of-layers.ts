import { methodFor } from "../../phrase.ts";
import { onMismatch } from "../../rule.ts";
import { isForbidden } from "../../scope.ts";
import { fits, isList, layerOf, LIST, sameLayer } from "../../shapes.ts";
import { isCallOf, passedTo } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** A list of Maybes or of actions, where one Maybe or one action of a list is needed. */
export const listOfLayers = onMismatch(({ node, needed, got }, scene) => {
  const item = isList(scene, got) ? layerOf(scene, got)?.inner : undefined;
  const layer = item && layerOf(scene, item);
  if (!item || !layer || layer.sort === LIST || isForbidden(scene, "List", "traverse")) return undefined;
  const wrapper = passedTo(node);
  const isWrapped =
    isCallOf(wrapper, "pure", "Just", "Right", "Success") &&
    isList(scene, needed) &&
    fits(scene, layer.inner, layerOf(scene, needed)?.inner ?? needed);
  const wanted = sameLayer(scene, needed, item) ? layerOf(scene, needed)?.inner : undefined;
  const dictionary = methodFor(scene, item, "pure", node)?.text.replace(/\.?pure$/, "");
  if (!dictionary || !(isWrapped || (wanted && isList(scene, wanted)))) return undefined;
  const call = `List.sequenceA(${dictionary})(${brief(node)})`;
  return {
    advice: `Each item has a layer of its own, and one layer is needed round the whole list. ${code(call)} does that${isWrapped ? `, in place of ${quote(wrapper.expression)}` : ""}; ${code(`List.traverse(${dictionary})(f, items)`)} does the ${code("map")} as well.`,
  };
});
