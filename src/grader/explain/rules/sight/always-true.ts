import ts from "typescript";
import { methodFor } from "../../phrase.ts";
import type { Scan } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { isAction, isAll, tagsOf, typeOf } from "../../shapes.ts";
import { isCallOf, passedTo, returnedFrom, whole } from "../../tree.ts";
import { a, brief, capital, code, quote, withArticle } from "../../words.ts";

/** `if (m)`, `m ?? other` or `a || b` on a tagged value, which is an object in every case. */
export const alwaysTrue: Scan = (node, scene) => {
  const { parent } = node;
  if (!parent || !ts.isExpression(node)) return undefined;
  const operator =
    ts.isBinaryExpression(parent) && parent.left === node ? parent.operatorToken.getText() : undefined;
  const isTested =
    ((ts.isIfStatement(parent) || ts.isWhileStatement(parent)) && parent.expression === node) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken) ||
    ["||", "&&", "??"].includes(operator ?? "") ||
    (ts.isBinaryExpression(parent) &&
      /^[!=]==?$/.test(operator ?? "") &&
      /^(null|undefined)$/.test(parent.right.getText())) ||
    (isCallOf(
      passedTo(returnedFrom(node) ?? scene.source.endOfFileToken),
      "filter",
      "find",
      "some",
      "every",
    ) &&
      whole(node) === node);
  const type = isTested ? typeOf(scene, node) : undefined;
  if (!type || !isAll(type, ts.TypeFlags.Object | ts.TypeFlags.Conditional)) return undefined;
  // An item that is read by its index may be missing, whatever its type says.
  const declaration = ts.isIdentifier(node) ? declarationAt(scene, node) : undefined;
  const source =
    declaration && ts.isVariableDeclaration(declaration) ? (declaration.initializer ?? node) : node;
  if (ts.isElementAccessExpression(source) || (declaration && ts.isArrayBindingPattern(declaration.parent)))
    return undefined;
  const tags = tagsOf(scene, type);
  const isChoice = operator === "||" || operator === "??";
  const subject = `${capital(quote(node))} is ${a(scene, type)}`;
  if (isChoice && isAction(scene, type)) {
    const alt = methodFor(scene, type, "alt", node)?.text;
    return alt
      ? {
          at: parent,
          message: `${subject}, which is an object, so ${code(operator)} always picks it.`,
          advice: `To try one and then the other, use ${code(`${alt}(first, second)`)}.`,
        }
      : undefined;
  }
  if (isAction(scene, type)) {
    const bind = methodFor(scene, type, "bind", node)?.text ?? "bind";
    return {
      at: node,
      message: `${subject}. It has not been run, and is neither true nor false, so this test always comes out the same.`,
      advice: `Make it a step of what you return, and go on from its result: ${code(`${bind}(${brief(node)}, (x) => …)`)}.`,
    };
  }
  if (tags.length < 2) return undefined;
  const tag = ["EQ", "Just", "Right", "Success"].find((usual) => tags.includes(usual)) ?? tags.at(-1);
  const isNegated = ts.isPrefixUnaryExpression(parent) || /^==/.test(operator ?? "");
  const test = `${brief(node)}.tag ${tag === "EQ" && !isNegated ? "!==" : "==="} "${isNegated && tag !== "EQ" ? tags.find((other) => other !== tag) : tag}"`;
  return {
    at: node,
    message: `${subject}, and even ${withArticle(tag === "EQ" ? tag : (tags.find((other) => other !== tag) ?? ""))} is an object, so ${isChoice ? `${code(operator)} always picks it` : "this test always comes out the same"}.`,
    advice: `Test its tag instead: ${code(isChoice ? `${test} ? … : …` : test)}.`,
  };
};
