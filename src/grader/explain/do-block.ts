import ts from "typescript";
import { serves } from "./phrase.ts";
import type { Scene } from "./scene.ts";
import { isVague, typeOf } from "./shapes.ts";
import { ancestors, isCallOf, isLambda, type Lambda, passedTo, routineAround } from "./tree.ts";

/** The function in `Do(M, function* ($) { … })`. */
export interface DoBlock {
  readonly block: Lambda;
  readonly dictionary: ts.Expression;
  /** What the block calls its `$`. */
  readonly bind: string;
}

export function asDoBlock(block: ts.Node | undefined): DoBlock | undefined {
  const call = isLambda(block) ? passedTo(block) : undefined;
  const [dictionary, second] = isCallOf(call, "Do") ? call.arguments : [];
  if (!isLambda(block) || !dictionary || second !== block) return undefined;
  return { block, dictionary, bind: block.parameters[0]?.name.getText() ?? "$" };
}

/** The block that a node is directly in, where `yield*` can be written. */
export const doBlockAt = (node: ts.Node): DoBlock | undefined => asDoBlock(routineAround(node));

/** The nearest block round a node, through any callbacks. */
export const doBlockAround = (node: ts.Node): DoBlock | undefined =>
  ancestors(node).slice(1).map(asDoBlock).find(Boolean);

export const isBindCall = (node: ts.Node | undefined, { bind }: DoBlock): node is ts.CallExpression =>
  node !== undefined && ts.isCallExpression(node) && node.expression.getText() === bind;

export const isActionOf = (scene: Scene, type: ts.Type, { dictionary }: DoBlock): boolean =>
  !isVague(type) && serves(scene, typeOf(scene, dictionary), type);

/** What goes before and after an action to run it where it stands. */
export function runInPlace(node: ts.Node, { bind }: DoBlock): readonly [string, string] {
  const { parent } = node;
  const isOperand = ts.isBinaryExpression(parent)
    ? parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    : ts.isPropertyAccessExpression(parent) ||
      ts.isElementAccessExpression(parent) ||
      ts.isPrefixUnaryExpression(parent) ||
      ts.isSpreadElement(parent) ||
      (ts.isConditionalExpression(parent) && parent.condition === node) ||
      (ts.isCallExpression(parent) && parent.expression === node);
  return isOperand ? [`(yield* ${bind}(`, "))"] : [`yield* ${bind}(`, ")"];
}
