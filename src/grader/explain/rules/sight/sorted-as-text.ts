import ts from "typescript";
import { insert } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { isAll, itemsOf, typeOf } from "../../shapes.ts";
import { calleeName, isCallOf } from "../../tree.ts";

/** `numbers.sort()`, which puts 10 before 2. */
export const sortedAsText: Scan = (node, scene) => {
  if (!isCallOf(node, "sort", "toSorted") || node.arguments.length > 0) return undefined;
  const [item] = itemsOf(scene, typeOf(scene, node)) ?? [];
  if (!item || !isAll(item, ts.TypeFlags.NumberLike)) return undefined;
  return {
    at: calleeName(node) ?? node,
    message: "With no comparison, numbers are sorted as text, so 10 comes before 2.",
    advice: "Pass one: `(a, b) => a - b`.",
    fix: change([insert(node.arguments.pos, "(a, b) => a - b")]),
  };
};
