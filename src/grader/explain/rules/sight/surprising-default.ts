import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { itemsOf, typeOf } from "../../shapes.ts";
import { code, quote } from "../../words.ts";

/** `join()` and `replace("a", …)`, which do not do what they seem to. */
export const surprisingDefault: Scan = (node, scene) => {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { name, expression } = node.expression;
  const [first] = node.arguments;
  if (name.text === "join" && !first && itemsOf(scene, typeOf(scene, expression))) {
    return {
      at: name,
      message: "With no argument, `join` puts a comma between the items.",
      advice: 'To put nothing between them, write `join("")`.',
    };
  }
  const isEscape = first && ts.isStringLiteral(first) && node.arguments[1]?.getText().includes(first.text);
  return name.text === "replace" && isEscape
    ? {
        at: name,
        message: `${code("replace")} changes only the first ${quote(first)} that it finds.`,
        advice: "To change every one, use `replaceAll`.",
      }
    : undefined;
};
