import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { holdersOf, namesAt } from "../../scope.ts";
import { is, isAll, signatureOf, typeOf } from "../../shapes.ts";
import { calleeName, isCallOf } from "../../tree.ts";
import { code } from "../../words.ts";

/** `<` or `===` on values that may be objects, where they do not compare contents. */
export const operatorOnAnyType: Scan = (node, scene) => {
  const operator = ts.isBinaryExpression(node)
    ? node.operatorToken.getText()
    : isCallOf(node, "includes", "indexOf")
      ? (calleeName(node)?.text ?? "")
      : "";
  const sides = ts.isBinaryExpression(node)
    ? [node.left, node.right]
    : ts.isCallExpression(node)
      ? node.arguments.slice(0, 1)
      : [];
  const isOrder = /^[<>]=?$/.test(operator);
  if (!isOrder && !/^([!=]==?|includes|indexOf)$/.test(operator)) return undefined;
  const types = sides.map((side) => typeOf(scene, side));
  const [type] = types;
  const isOpen = types.every((side) => is(side, ts.TypeFlags.TypeParameter));
  const isData =
    types.every((side) => isAll(side, ts.TypeFlags.Object) && !signatureOf(side)) &&
    !sides.some((side) => /^[A-Z]/.test(side.getText()));
  const method = isOrder ? "compare" : "equals";
  const [holder] = holdersOf(scene, method, node).filter(({ isImport }) => !isImport);
  if (!type || !(isData || (isOpen && holder))) return undefined;
  const call = holder
    ? `${holder.name}.${method}`
    : isOrder
      ? undefined
      : namesAt(scene, node).find(({ name }) => name === "equals")?.name;
  return {
    at: node,
    message: isOpen
      ? `${code(operator)} is JavaScript's own idea of ${isOrder ? "order" : "the same"}, and takes no notice of ${code(holder?.name ?? "")}.`
      : `These are objects, and ${code(operator)} ${isOrder ? "does not order them by their contents" : "asks whether they are the very same object, not whether they look alike"}.`,
    advice: call
      ? `Compare them with ${code(`${call}(…, …)`)}.`
      : isOrder
        ? "Compare the fields that matter."
        : 'Compare their contents, with `equals` from `"lawful"` or field by field.',
  };
};
