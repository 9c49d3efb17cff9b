import ts from "typescript";
import { asDoBlock, isActionOf } from "../../do-block.ts";
import { unwrap, wrap } from "../../edits.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { isCallOf, returnedFrom } from "../../tree.ts";
import { a, brief, code, quote } from "../../words.ts";

/** `return M.pure(x)` at the end of a block, which wraps what it returns by itself. */
export const actionReturned: Rule = (fault, scene) =>
  firstOf(mismatchesOf(scene, fault), (mismatch) => {
    const { node, needed, got, curedBy } = mismatch;
    const block = asDoBlock(returnedFrom(node));
    if (!block || !isActionOf(scene, got, block)) return undefined;
    const [value] = isCallOf(node, "pure", "Just", "Right")
      ? node.arguments
      : ts.isArrayLiteralExpression(node) && node.elements.length === 1
        ? node.elements
        : [];
    const edits = value ? unwrap(node, value) : wrap(node, `yield* ${block.bind}(`, ")");
    const isEmpty = ts.isArrayLiteralExpression(node) && node.elements.length === 0;
    const advice = value
      ? `Return the plain value, ${quote(value)}, and the block wraps it.`
      : `To end with this action, run it: ${code(`return yield* ${block.bind}(${brief(node)})`)}.${isEmpty ? " An empty list then ends this branch with no result." : ""}`;
    return {
      at: node,
      message: `What a ${code("Do")} block returns is its plain result, ${a(scene, needed)}, but ${quote(node)} is an action.`,
      advice,
      fix: curedBy(edits) ? change(edits) : undefined,
    };
  });
