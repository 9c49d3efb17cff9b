import ts from "typescript";
import { doBlockAt, isActionOf, isBindCall, runInPlace } from "../../do-block.ts";
import { insert, wrap } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { isVague, layerOf, typeOf } from "../../shapes.ts";
import { armsOf, descendants, whole } from "../../tree.ts";
import { aFound, brief, capital, code, quote } from "../../words.ts";

/** In a `Do` block: `yield` with no star, `yield*` with no `$`, `await`, or `$(…)` with no `yield*`. */
export const badYield: Scan = (node, scene) => {
  const block =
    ts.isYieldExpression(node) || ts.isAwaitExpression(node) || ts.isCallExpression(node)
      ? doBlockAt(node)
      : undefined;
  if (!block?.block.asteriskToken) return undefined;
  const form = code(`yield* ${block.bind}(…)`);
  if (ts.isCallExpression(node)) {
    const { parent } = whole(node);
    if (!isBindCall(node, block) || ts.isYieldExpression(parent) || ts.isAwaitExpression(parent))
      return undefined;
    const edits = runInPlace(node, block)[0].startsWith("(")
      ? wrap(node, "(yield* ", ")")
      : wrap(node, "yield* ", "");
    return {
      at: node,
      message: `${code(`${block.bind}(…)`)} does nothing by itself: the action is never run.`,
      advice: `Put ${code("yield*")} before it: ${form}.`,
      fix: change(edits),
    };
  }
  if (!(ts.isYieldExpression(node) || ts.isAwaitExpression(node)) || !node.expression) return undefined;
  const operand = node.expression;
  const hasBind = armsOf(operand).every((arm) => isBindCall(arm, block));
  const hasStar = ts.isYieldExpression(node) && node.asteriskToken !== undefined;
  const type = typeOf(scene, operand);
  if (hasStar && (hasBind || type.symbol?.name === "Generator")) return undefined;
  const first = descendants(operand).find(
    (part) => isBindCall(part, block) && part.getStart() === operand.getStart(),
  );
  if (hasStar && first) {
    return {
      at: node,
      message: `${code("yield*")} takes everything to its right, not just ${quote(first)}.`,
      advice: `Put it in brackets, ${code(`(yield* ${brief(first)})`)}, or keep its result in a constant first.`,
      fix: change([insert(node.getStart(), "("), insert(first.end, ")")]),
    };
  }
  if (!hasBind && !isActionOf(scene, type, block) && !isVague(type) && !layerOf(scene, type)) {
    return {
      at: node,
      message: `${capital(quote(operand))} is ${aFound(scene, type)}, not an action to run.`,
      advice: `Use it as it is, with no ${code(node.getFirstToken()?.getText() ?? "yield")}. The block's result goes after ${code("return")}.`,
    };
  }
  // A bare `yield ma` runs the action too, and only its result has no type.
  if (!hasStar && !hasBind && ts.isYieldExpression(node) && ts.isExpressionStatement(node.parent))
    return undefined;
  const edits = [
    { start: node.getStart(), end: operand.getStart(), text: hasBind ? "yield* " : `yield* ${block.bind}(` },
    ...(hasBind ? [] : [insert(node.end, ")")]),
  ];
  const message = ts.isAwaitExpression(node)
    ? "`await` is for Promises, and does not work in a `Do` block."
    : hasStar
      ? `This ${code("yield*")} is given the action without ${code(block.bind)}.`
      : `This ${code("yield")} has no star${hasBind ? "" : ` and no ${code(block.bind)}`}.`;
  return { at: node, message, advice: `An action is run with ${form}.`, fix: change(edits) };
};
