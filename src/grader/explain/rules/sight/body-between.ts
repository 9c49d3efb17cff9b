import ts from "typescript";
import { swap } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { isCallOf } from "../../tree.ts";

const isMark = (node: ts.Node | undefined): boolean =>
  node !== undefined &&
  ts.isCallExpression(node) &&
  node.arguments.some(ts.isStringLiteral) &&
  !node.arguments.some(ts.isCallExpression) &&
  isCallOf(node, "char", "string", "symbol");

/** `between(open, body, close)`, in the order in which they are read. */
export const bodyBetween: Scan = (node) => {
  const [open, body, close] = isCallOf(node, "between") ? node.arguments : [];
  if (!body || !close || !isMark(open) || isMark(body) || !isMark(close)) return undefined;
  return {
    at: body,
    message: "`between` takes both ends first, and what lies between them last.",
    advice: "Write `between(open, close, body)`.",
    fix: change(swap(body, close), "Swap them"),
  };
};
