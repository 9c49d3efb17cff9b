import ts from "typescript";
import { change, type Scan } from "../../rule.ts";
import { isIterable, typeOf } from "../../shapes.ts";

/** `for (const x in list)`, which gives the indexes as strings. */
export const loopOverKeys: Scan = (node, scene) => {
  if (!ts.isForInStatement(node) || !isIterable(scene, typeOf(scene, node.expression))) return undefined;
  const name = node.initializer.getLastToken()?.getText();
  if (node.statement.getText().includes(`[${name}]`)) return undefined;
  const at = { start: node.expression.pos - "in".length, end: node.expression.pos };
  return {
    at,
    message: "`for … in` goes through keys, which are strings, and not through the items.",
    advice: "Write `for … of`.",
    fix: change([{ ...at, text: "of" }]),
  };
};
