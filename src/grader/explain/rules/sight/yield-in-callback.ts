import ts from "typescript";
import { asDoBlock, doBlockAround } from "../../do-block.ts";
import type { Scan } from "../../rule.ts";
import { accessOf, isCallOf, passedTo, routineAround } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** `yield*` inside `forEach` or another callback, or outside any block. */
export const yieldInCallback: Scan = (node) => {
  const isYield =
    ts.isYieldExpression(node) || (ts.isIdentifier(node) && node.text === "yield" && !accessOf(node));
  const routine = isYield ? routineAround(node) : undefined;
  if (!isYield || asDoBlock(routine)) return undefined;
  const call = routine && passedTo(routine);
  const isInBlock = doBlockAround(node) !== undefined;
  if (routine?.asteriskToken && !(isInBlock && isCallOf(call, "forEach", "map"))) return undefined;
  if (!isInBlock)
    return {
      at: node,
      message: "`yield*` works only inside a `Do` block, and this is not in one.",
      advice: "Put these steps in a block: `Do(dictionary, function* ($) { … })`.",
    };
  const list =
    call &&
    ts.isPropertyAccessExpression(call.expression) &&
    isCallOf(call, "forEach", "map", "flatMap", "filter", "reduce")
      ? call.expression
      : undefined;
  const item = routine?.parameters[list?.name.text === "reduce" ? 1 : 0]?.name;
  return {
    at: node,
    message: `${code("yield*")} works only directly in the block, and this is inside ${list ? `the function given to ${code(list.name.text)}` : "another function"}.`,
    advice: list
      ? `Use a loop instead: ${code(`for (const ${item ? brief(item) : "item"} of ${brief(list.expression)}) { … }`)}.`
      : "Move it out into the block itself, or give that function a `Do` block of its own and run what it returns.",
  };
};
