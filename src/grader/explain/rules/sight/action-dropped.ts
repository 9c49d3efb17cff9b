import ts from "typescript";
import { doBlockAround, doBlockAt, isActionOf, isBindCall } from "../../do-block.ts";
import { wrap } from "../../edits.ts";
import { faultsOf } from "../../fault.ts";
import { methodFor } from "../../phrase.ts";
import { change, type Scan } from "../../rule.ts";
import { isAction, typeOf } from "../../shapes.ts";
import { isCallOf, returnsOf, routineAround, spanOf, within } from "../../tree.ts";
import { brief, code } from "../../words.ts";

/** An action on a line of its own, which builds a value and throws it away. */
export const actionDropped: Scan = (node, scene) => {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;
  const call = node.expression;
  if (faultsOf(scene).some((fault) => within(fault, spanOf(call)))) return undefined;
  const type = typeOf(scene, call);
  const block = doBlockAt(node);
  if (
    block &&
    !isBindCall(call, block) &&
    isActionOf(scene, type, block) &&
    !isCallOf(call, "sort", "reverse", "splice", "fill")
  ) {
    return {
      at: call,
      message: "This line only builds an action. Nothing runs it, so it has no effect.",
      advice: `Run it: ${code(`yield* ${block.bind}(${brief(call)})`)}.`,
      fix: change(wrap(call, `yield* ${block.bind}(`, ")")),
    };
  }
  const routine = routineAround(node);
  // At the top of an example, a value on a line of its own is there to be printed.
  if (!routine && scene.check !== undefined && isAction(scene, type)) {
    return {
      at: call,
      message: "This line makes a new value and throws it away. It does not change the one that it is given.",
      advice: `Keep the result, as in ${code(`const changed = ${brief(call)}`)}, and use that from there on.`,
    };
  }
  if (!isAction(scene, type) || !routine || (returnsOf(routine).length === 0 && !doBlockAround(node)))
    return undefined;
  const bind = methodFor(scene, type, "bind", call)?.text ?? "bind";
  const advice = block
    ? "It has to be an action of this block's monad, and be run with `yield* $(…)`."
    : doBlockAround(node)
      ? "Use a `for … of` loop in the block itself, and run it there with `yield* $(…)`."
      : `Make it a part of what you return: ${code(`${bind}(${brief(call)}, () => …)`)}.`;
  return {
    at: call,
    message: "This line only builds an action. Nothing runs it, so it has no effect.",
    advice,
  };
};
