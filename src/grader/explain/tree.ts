// Ways about the syntax tree.
import ts from "typescript";
import type { Span } from "../types/type-problem.ts";

export type Lambda = ts.ArrowFunction | ts.FunctionExpression;
export type Routine = Lambda | ts.FunctionDeclaration | ts.MethodDeclaration;

export const isLambda = (node: ts.Node | undefined): node is Lambda =>
  node !== undefined && (ts.isArrowFunction(node) || ts.isFunctionExpression(node));

export const isRoutine = (node: ts.Node): node is Routine =>
  isLambda(node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);

export const spanOf = (node: ts.Node): Span => ({ start: node.getStart(), end: node.end });

export const within = (inner: Span, outer: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end;

/** The smallest node that covers a span. */
export function nodeAt(root: ts.Node, span: Span): ts.Node {
  const child = root.forEachChild((node) => (within(span, spanOf(node)) ? node : undefined));
  return child ? nodeAt(child, span) : root;
}

/** A node and all that is inside it, in the order of the text. `enters` can keep a part closed. */
export function descendants(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    found.push(node);
    if (node === root || enters(node)) node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** A node and all that is round it, innermost first. */
export function ancestors(node: ts.Node): ts.Node[] {
  const found = [];
  for (let at: ts.Node | undefined = node; at; at = at.parent) found.push(at);
  return found;
}

export const tokensOf = (node: ts.Node): ts.Node[] =>
  ts.isJSDoc(node)
    ? []
    : ts.isToken(node)
      ? node.getWidth() > 0
        ? [node]
        : []
      : node.getChildren().flatMap(tokensOf);

export const bare = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) ? bare(node.expression) : node;

/** The node with any brackets that are round it. */
export const bracketed = (node: ts.Node): ts.Node =>
  ts.isParenthesizedExpression(node.parent) ? bracketed(node.parent) : node;

export const routineAround = (node: ts.Node): Routine | undefined => ancestors(node).slice(1).find(isRoutine);

export function returnsOf({ body }: Routine): ts.ReturnStatement[] {
  return body ? descendants(body, (node) => !ts.isFunctionLike(node)).filter(ts.isReturnStatement) : [];
}

/** The expressions that a function can end with. */
export function resultsOf(routine: Routine): ts.Expression[] {
  if (routine.body && !ts.isBlock(routine.body)) return [routine.body];
  return returnsOf(routine).flatMap(({ expression }) => expression ?? []);
}

/** The arms of a chain of `? :`, or else the expression itself. */
export function armsOf(expression: ts.Expression): ts.Expression[] {
  const node = bare(expression);
  return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(armsOf) : [node];
}

/** The outermost `? :` or pair of brackets whose value is this node's. */
export function whole(node: ts.Node): ts.Node {
  const { parent } = node;
  const passesOn =
    ts.isParenthesizedExpression(parent) || (ts.isConditionalExpression(parent) && parent.condition !== node);
  return passesOn ? whole(parent) : node;
}

/** The function whose result this expression is. */
export function returnedFrom(expression: ts.Node): Routine | undefined {
  const node = whole(expression);
  const { parent } = node;
  return ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)
    ? routineAround(node)
    : undefined;
}

/** The call that this expression is an argument of. */
export function passedTo(expression: ts.Node): ts.CallExpression | undefined {
  const node = whole(expression);
  const { parent } = node;
  return ts.isCallExpression(parent) && parent.arguments.some((argument) => argument === node)
    ? parent
    : undefined;
}

/** The call that calls this expression, or the member that it names. */
export function calledBy(expression: ts.Node): ts.CallExpression | undefined {
  const node = bracketed(accessOf(expression) ?? expression);
  return ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

/** The `a.b` that this is the `b` of. */
export const accessOf = (node: ts.Node): ts.PropertyAccessExpression | undefined =>
  node.parent && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node
    ? node.parent
    : undefined;

/** The name at the head of a call: `traverse` in `List.traverse(F)(f, xs)`. */
export function calleeName({ expression }: ts.CallExpression): ts.MemberName | undefined {
  if (ts.isCallExpression(expression)) return calleeName(expression);
  if (ts.isPropertyAccessExpression(expression)) return expression.name;
  return ts.isIdentifier(expression) ? expression : undefined;
}

/** A call that `isCallOf` has picked out. It is a type of its own so that other calls still count as calls. */
type NamedCall = ts.CallExpression & { readonly isNamed: true };

export const isCallOf = (node: ts.Node | undefined, ...names: string[]): node is NamedCall =>
  node !== undefined && ts.isCallExpression(node) && names.includes(calleeName(node)?.text ?? "");

/** The name that a function is known by, which is also that of the functions that it is curried into. */
export function nameOf(routine: Routine): string | undefined {
  if (routine.name) return routine.name.getText();
  const { parent } = bracketed(routine);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent)) return parent.name.getText();
  const outer = returnedFrom(routine);
  return outer && nameOf(outer);
}

export const lineOf = (node: ts.Node): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;

export const hasModifier = (node: ts.Node, kind: ts.ModifierSyntaxKind): boolean =>
  ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind);
