import ts from "typescript";
import { change, type Scan } from "../../rule.ts";

/** `{ a = 1 }`. */
export const assignmentInObject: Scan = (node) => {
  const sign = ts.isShorthandPropertyAssignment(node) ? node.equalsToken : undefined;
  // Left of an `=`, the object is a pattern and this is a default.
  if (!sign || (ts.isBinaryExpression(node.parent.parent) && node.parent.parent.left === node.parent))
    return undefined;
  return {
    at: sign,
    message: "A field of an object takes its value with `:`, not `=`.",
    advice: "Write `name: value`.",
    fix: change([{ start: sign.pos, end: sign.end, text: ":" }]),
  };
};
