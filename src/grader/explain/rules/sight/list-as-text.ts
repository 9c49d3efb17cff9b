import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { isAll, isList, itemsOf, typeOf } from "../../shapes.ts";
import { accessOf, isCallOf, passedTo } from "../../tree.ts";
import { a, code, quote } from "../../words.ts";

/** A list of characters used as a string, which puts commas between them. */
export const listAsText: Scan = (node, scene) => {
  if (!ts.isIdentifier(node) || accessOf(node)) return undefined;
  const { parent } = node;
  const isAdded = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const isConverted = isCallOf(passedTo(node), "Number", "String") || ts.isTemplateSpan(parent) || isAdded;
  const type = isConverted ? typeOf(scene, node) : undefined;
  const [item] = type && isList(scene, type) ? (itemsOf(scene, type) ?? []) : [];
  if (!type || !item || !isAll(item, ts.TypeFlags.StringLike)) return undefined;
  return {
    at: node,
    message: `${quote(node)} is ${a(scene, type)}. Used as text, it gets commas between its items.`,
    advice: `Join them yourself: ${code(`${node.text}.join("")`)}.`,
  };
};
