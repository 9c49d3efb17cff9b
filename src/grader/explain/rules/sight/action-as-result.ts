import ts from "typescript";
import { doBlockAt, isActionOf } from "../../do-block.ts";
import { unwrap, wrap } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { isAction, typeOf } from "../../shapes.ts";
import { isCallOf } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** `return M.empty` in a block, which makes the action the result and never runs it. */
export const actionAsResult: Scan = (node, scene) => {
  const block = ts.isReturnStatement(node) ? doBlockAt(node) : undefined;
  const value = block && ts.isReturnStatement(node) ? node.expression : undefined;
  if (
    !block ||
    !value ||
    !isAction(scene, typeOf(scene, value)) ||
    !isActionOf(scene, typeOf(scene, value), block)
  )
    return undefined;
  const [plainValue] = isCallOf(value, "pure") ? value.arguments : [];
  return {
    at: value,
    message: `What a ${code("Do")} block returns is its plain result, but ${quote(value)} is an action, which is never run.`,
    advice: plainValue
      ? `Return the plain value, ${quote(plainValue)}, and the block wraps it.`
      : `To end with this action, run it: ${code(`return yield* ${block.bind}(${brief(value)})`)}.`,
    fix: change(plainValue ? unwrap(value, plainValue) : wrap(value, `yield* ${block.bind}(`, ")")),
  };
};
