import ts from "typescript";
import type { Edit } from "../types/type-problem.ts";
import { spanOf } from "./tree.ts";

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const remove = (start: number, end: number): Edit => ({ start, end, text: "" });

export const replace = (node: ts.Node, text: string): Edit => ({ ...spanOf(node), text });

/** The `a` of `{ a }` needs its name written out before anything else can be its value. */
const key = (node: ts.Node): string =>
  ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : "";

export const wrap = (node: ts.Node, before: string, after: string): Edit[] => [
  insert(node.getStart(), key(node) + before),
  insert(node.end, after),
];

/** Puts `.value` or `(x)` after an expression, in brackets if it needs them. */
export const suffix = (node: ts.Node, text: string): Edit[] =>
  ts.isLeftHandSideExpression(node) ? wrap(node, "", text) : wrap(node, "(", `)${text}`);

/** Takes away all of `outer` but `inner`. */
export const unwrap = (outer: ts.Node, inner: ts.Node): Edit[] => [
  remove(outer.getStart(), inner.getStart()),
  remove(inner.end, outer.end),
];

export const swap = (a: ts.Node, b: ts.Node): Edit[] => [replace(a, b.getText()), replace(b, a.getText())];

/** Gives a parameter or a variable a type, in place of any that it has. */
export function annotate(
  declaration: ts.ParameterDeclaration | ts.VariableDeclaration,
  type: string,
): Edit[] {
  if (declaration.type) return [replace(declaration.type, type)];
  const { parent, name } = declaration;
  const lacksBrackets = ts.isArrowFunction(parent) && parent.getStart() === name.getStart();
  return lacksBrackets ? wrap(name, "(", `: ${type})`) : [insert(name.end, `: ${type}`)];
}

/** Where an offset of edited code was before the edits, unless they wrote it. */
export function offsetBefore(offset: number, edits: readonly Edit[]): number | undefined {
  let shift = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (offset < start + shift) break;
    if (offset < start + shift + text.length) return undefined;
    shift += text.length - (end - start);
  }
  return offset - shift;
}
