import { subjectOf } from "../../fault.ts";
import { MISMATCH_CODES } from "../../mismatch.ts";
import type { Rule } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { fits, isPair, isVague, itemsOf, layerOf, typeOf } from "../../shapes.ts";
import { calleeName, isCallOf, passedTo } from "../../tree.ts";
import { a, brief, capital, code, quote } from "../../words.ts";

/** Two arrows that are joined, where the second does not take what the first gives. */
export const arrowsDoNotMeet: Rule = (fault, scene) => {
  const call = MISMATCH_CODES.includes(fault.code) ? passedTo(subjectOf(fault)) : undefined;
  if (!isCallOf(call, "compose", "andThen")) return undefined;
  const [first, second] = calleeName(call)?.text === "compose" ? call.arguments.toReversed() : call.arguments;
  if (!first || !second) return undefined;
  const [from, to] = [first, second].map((arrow) => layerOf(scene, typeOf(scene, arrow))?.args.slice(-2));
  const [[source, gives] = [], [takes] = []] = [from, to];
  if (!source || !gives || !takes || fits(scene, gives, takes) || isVague(gives) || isVague(takes))
    return undefined;
  const [fanout] = holdersOf(scene, "fanout", call);
  const [left, right] = isPair(scene, takes) ? (itemsOf(scene, takes) ?? []) : [];
  const [given, other] = isPair(scene, gives) ? (itemsOf(scene, gives) ?? []) : [];
  if (left && right && given && other && fits(scene, given, right) && fits(scene, other, left)) {
    return {
      at: first,
      message: `${capital(quote(second))} takes ${a(scene, takes)}, but the arrow before it gives those two in the other order.`,
      advice: "Swap the two items where that pair is made, or put a step between the arrows that swaps them.",
    };
  }
  const keepsInput = fanout && left && right && fits(scene, gives, left) && fits(scene, source, right);
  return {
    at: second,
    message: `${capital(quote(second))} takes ${a(scene, takes)}, but the arrow before it, ${quote(first)}, gives ${a(scene, gives)}.`,
    advice: keepsInput
      ? `Keep the input beside that result: ${code(`${fanout.name}.fanout(${brief(first)}, ${fanout.name}.id())`)}.`
      : `Put a step between them that turns the one into the other, or change ${quote(first)} so that it gives ${a(scene, takes)}.`,
  };
};
