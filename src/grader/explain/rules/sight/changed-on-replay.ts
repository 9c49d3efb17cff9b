import ts from "typescript";
import { doBlockAt } from "../../do-block.ts";
import type { Scan } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { contains, isCallOf } from "../../tree.ts";
import { quote } from "../../words.ts";

/** A list from outside a `Do` block that the block adds to, in a monad that runs the block many times. */
export const changedOnReplay: Scan = (node, scene) => {
  const block = isCallOf(node, "push", "unshift") ? doBlockAt(node) : undefined;
  const list =
    block && ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
      ? node.expression.expression
      : undefined;
  const declaration = list && ts.isIdentifier(list) ? declarationAt(scene, list) : undefined;
  if (
    !block ||
    !list ||
    !declaration ||
    contains(block.block, declaration) ||
    !/^(Lazy)?List$/.test(block.dictionary.getText())
  )
    return undefined;
  return {
    at: node,
    message: `This block runs again for each choice, but ${quote(list)} is made outside it, so every run adds to the same list.`,
    advice: `Move the declaration of ${quote(list)} inside the block.`,
  };
};
