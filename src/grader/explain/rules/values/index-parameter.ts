import ts from "typescript";
import { replace } from "../../edits.ts";
import { change, onMismatch } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { isAll } from "../../shapes.ts";
import { isCallOf, passedTo } from "../../tree.ts";
import { code } from "../../words.ts";

/** `items.map((i) => …)`, where `i` is taken for the index. */
export const indexParameter = onMismatch(({ node, needed, clearedBy }, scene) => {
  const parameter = ts.isIdentifier(node) ? declarationAt(scene, node) : undefined;
  if (
    !parameter ||
    !ts.isParameter(parameter) ||
    parameter.parent.parameters.length !== 1 ||
    !isAll(needed, ts.TypeFlags.NumberLike)
  )
    return undefined;
  if (
    !isCallOf(passedTo(parameter.parent), "map", "flatMap", "forEach", "filter") ||
    !/^(i|j|k|n|idx|index|pos\w*)$/.test(node.getText())
  )
    return undefined;
  const text = `_, ${node.getText()}`;
  const edits = [
    replace(parameter, parameter.getStart() === parameter.parent.getStart() ? `(${text})` : text),
  ];
  return clearedBy(edits)
    ? {
        advice: `The first parameter is the item, and the index comes second: ${code(`(${text}) => …`)}.`,
        fix: change(edits),
      }
    : undefined;
});
