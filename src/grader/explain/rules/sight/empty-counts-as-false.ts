import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { casesOf, is, isAll, isList, typeOf } from "../../shapes.ts";
import { accessOf, ancestors, isCallOf, returnedFrom } from "../../tree.ts";
import { code, quote } from "../../words.ts";

/** `if (!x)` or `x || y`, where `0` or `""` is a real value and `undefined` means that there is none. */
export const emptyCountsAsFalse: Scan = (node, scene) => {
  const { parent } = node;
  if (
    !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isCallExpression(node)) ||
    accessOf(node)
  )
    return undefined;
  const isTested =
    (ts.isIfStatement(parent) && parent.expression === node) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken) ||
    (ts.isBinaryExpression(parent) &&
      (parent.left === node ? /^(\|\||&&)$/ : /^&&$/).test(parent.operatorToken.getText()) &&
      (parent.left === node || !returnedFrom(parent)));
  const cases = isTested ? casesOf(typeOf(scene, node)) : [];
  const isOpen = cases.some((part) => is(part, ts.TypeFlags.TypeParameter));
  // An item that is taken from a list may be missing, whatever its type says.
  const declaration = isTested && ts.isIdentifier(node) ? declarationAt(scene, node) : undefined;
  const source = declaration && ancestors(declaration).find(ts.isVariableDeclaration)?.initializer;
  const isItem =
    (declaration && ts.isArrayBindingPattern(declaration.parent)) ||
    (source && ts.isElementAccessExpression(source) && isList(scene, typeOf(scene, source.expression)));
  const isOptional = isItem || cases.some((part) => is(part, ts.TypeFlags.Undefined));
  const empty = isOpen
    ? '`0`, `""` and `false`'
    : cases.some((part) => is(part, ts.TypeFlags.String))
      ? '`""`'
      : cases.some((part) => is(part, ts.TypeFlags.Number))
        ? "`0`"
        : undefined;
  // A single character, taken from a string, is never empty.
  const isFromText =
    declaration &&
    source &&
    (isAll(typeOf(scene, source), ts.TypeFlags.StringLike)
      ? ts.isBindingElement(declaration)
      : /\.(exec|match)\(/.test(source.getText()));
  if (!empty || !(isOpen || isOptional) || isFromText) return undefined;
  return {
    at: node,
    message: `This test also counts ${empty} as false, and ${quote(node)} can be that.`,
    advice: isCallOf(source ?? node, "find")
      ? "To ask whether there is such an item, use `some` in place of `find`."
      : isOpen
        ? "Do not test the value itself. Test a `tag`, or a list's `length`, to see whether there is one."
        : `Say what you mean: compare it with ${code("undefined")}, or use ${code("??")} for a default.`,
  };
};
