import ts from "typescript";
import { insert } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { isAll, typeOf } from "../../shapes.ts";

/** `[a] [b]`, which reads the second list as an index into the first. */
export const listsWithoutComma: Scan = (node, scene) => {
  if (
    !ts.isElementAccessExpression(node) ||
    !ts.isArrayLiteralExpression(node.expression) ||
    !ts.isArrayLiteralExpression(node.parent)
  )
    return undefined;
  const { end } = node.expression;
  if (
    isAll(typeOf(scene, node.argumentExpression), ts.TypeFlags.NumberLike) &&
    !/^\s/.test(scene.code.slice(end))
  )
    return undefined;
  return {
    at: { start: end - 1, end },
    message: "There is no comma after this list, so the next one is read as an index into it.",
    advice: "Add `,` after it.",
    fix: change([insert(end, ",")], "Add it"),
  };
};
