import ts from "typescript";
import { unwrap } from "../../edits.ts";
import { change, onMismatch } from "../../rule.ts";
import { fits, typeOf } from "../../shapes.ts";
import { isCallOf } from "../../tree.ts";
import { capital, quote } from "../../words.ts";

/** `fa.value` where `fa` itself is needed. */
export const unwrappedTooSoon = onMismatch(({ node, needed, clearedBy }, scene) => {
  const isPart =
    (ts.isPropertyAccessExpression(node) && node.name.text === "value") ||
    (ts.isCallExpression(node) && isCallOf(node, "extract"));
  const owner = !isPart ? undefined : ts.isCallExpression(node) ? node.arguments[0] : node.expression;
  if (!owner || !fits(scene, typeOf(scene, owner), needed) || !clearedBy(unwrap(node, owner)))
    return undefined;
  return {
    advice: `${capital(quote(owner))} itself is one, so use it whole.`,
    fix: change(unwrap(node, owner)),
  };
});
