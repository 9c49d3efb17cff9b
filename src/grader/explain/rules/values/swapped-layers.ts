import ts from "typescript";
import { swap } from "../../edits.ts";
import { change, firstOf, onMismatch } from "../../rule.ts";
import { layerOf, sameLayer } from "../../shapes.ts";
import { calleeName, descendants } from "../../tree.ts";
import { a, brief, code } from "../../words.ts";

/** `composeApplicative(Maybe, List)` for a list of Maybes. */
export const swappedLayers = onMismatch(({ needed, got, clearedBy }, scene) => {
  const [outer, own] = [layerOf(scene, needed), layerOf(scene, got)];
  if (!outer || !own || !sameLayer(scene, outer.inner, got) || !sameLayer(scene, own.inner, needed))
    return undefined;
  const composed = descendants(scene.source)
    .filter(ts.isCallExpression)
    .filter((call) => /^compose[A-Z]/.test(calleeName(call)?.text ?? ""));
  return firstOf(composed.slice(0, 2), ({ expression, arguments: [first, second] }) => {
    if (!first || !second || !clearedBy(swap(first, second))) return undefined;
    return {
      at: { start: first.getStart(), end: second.end },
      message: `These two make ${a(scene, needed)}, but the layers of your data are the other way round.`,
      advice: `The outer layer comes first: ${code(`${brief(expression)}(${brief(second)}, ${brief(first)})`)}.`,
      fix: change(swap(first, second), "Swap them"),
    };
  });
});
