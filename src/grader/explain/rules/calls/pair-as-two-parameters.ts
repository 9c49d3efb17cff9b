import { insert } from "../../edits.ts";
import { clears } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { isPair, typeOf } from "../../shapes.ts";
import { ancestors, isCallOf, isLambda, passedTo } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** `pairs.map((a, b) => …)`, where `b` is the index and `a` the whole pair. */
export const pairAsTwoParameters: Rule = (fault, scene) => {
  const callback = ancestors(fault.node)
    .filter(isLambda)
    .find((lambda) =>
      isCallOf(passedTo(lambda), "map", "flatMap", "filter", "forEach", "some", "every", "find"),
    );
  const [first, second, third] = callback?.parameters ?? [];
  if (!first || !second || third || first.type || !isPair(scene, typeOf(scene, first))) return undefined;
  const edits = [insert(first.getStart(), "["), insert(second.end, "]")];
  if (!clears(scene, fault, edits)) return undefined;
  return {
    at: { start: first.getStart(), end: second.end },
    message: `Here ${quote(first)} is the whole pair, and ${quote(second)} is its index in the list.`,
    advice: `Take the pair apart with square brackets: ${code(`([${brief(first)}, ${brief(second)}]) => …`)}.`,
    fix: change(edits),
  };
};
