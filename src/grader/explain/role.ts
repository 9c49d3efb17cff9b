// The sentence that says what a place needs and what is there.
import ts from "typescript";
import type { Mismatch } from "./mismatch.ts";
import type { Scene } from "./scene.ts";
import { casesOf } from "./shapes.ts";
import {
  calleeName,
  isCallOf,
  isRoutine,
  nameOf,
  passedTo,
  returnedFrom,
  type Routine,
  whole,
} from "./tree.ts";
import { a, aFound, brief, capital, code, ordinal, quote, typeText } from "./words.ts";

export function routineName(routine: Routine): string {
  const call = passedTo(routine);
  if (call)
    return isCallOf(call, "Do") ? "the `Do` block" : `the function given to ${quote(call.expression)}`;
  const name = nameOf(routine);
  // `return (r) => …` is better called what it is.
  const outer = returnedFrom(routine);
  const isInner = outer && (outer.type ?? (outer.body && ts.isBlock(outer.body)));
  return name && !isInner ? code(name) : name ? `the function that ${code(name)} returns` : "this function";
}

/** "`f` needs an `A`", "`fmap` must return a `Maybe<B>`". */
export function needs(expression: ts.Node, needed: string): string {
  const node = whole(expression);
  const { parent } = node;
  const routine = returnedFrom(node);
  if (routine) return `${capital(routineName(routine))} must return ${needed}`;
  const call = passedTo(node);
  if (isCallOf(call, "reduce", "reduceRight") && call.arguments[1] === node)
    return `The result of ${code("reduce")} must be ${needed}, and so must its first value`;
  if (call) {
    const place =
      call.arguments.length > 1
        ? ` as its ${ordinal(call.arguments.findIndex((argument) => argument === node))} argument`
        : "";
    return `${capital(quote(brief(call.expression) === "…" ? (calleeName(call) ?? call) : call.expression))} needs ${needed}${place}`;
  }
  if (ts.isVariableDeclaration(parent)) return `${capital(quote(parent.name))} must be ${needed}`;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return `The field ${quote(parent.name)} must be ${needed}`;
  if (isRoutine(node) && node.name) return `${quote(node.name)} must be ${needed}`;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return `${capital(quote(parent.left))} holds ${needed}`;
  if (ts.isArrayLiteralExpression(parent))
    return `The ${ordinal(parent.elements.findIndex((item) => item === node))} item here must be ${needed}`;
  return `This place needs ${needed}`;
}

export function describeMismatch(scene: Scene, { node, needed, got }: Mismatch): string {
  // One case of a union does not show all of its type arguments, and its declaration does.
  const symbol = typeText(scene, got).includes("…") ? scene.checker.getSymbolAtLocation(node) : undefined;
  const type = symbol ? scene.checker.getTypeOfSymbol(symbol) : got;
  const found =
    aFound(scene, type) === a(scene, needed) || casesOf(needed).every((part) => part.isLiteral())
      ? a(scene, type)
      : aFound(scene, type);
  return `${needs(node, a(scene, needed))}, but ${quote(node) === found || quote(node) === "this function" ? "this" : quote(node)} ${found === "nothing" ? "gives" : "is"} ${found}.`;
}
