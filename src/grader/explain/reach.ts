// How to get at what is inside a layer, which many rules have to say.
import ts from "typescript";
import type { Edit } from "../types/type-problem.ts";
import { doBlockAt, isActionOf, runInPlace } from "./do-block.ts";
import { suffix, wrap } from "./edits.ts";
import { methodFor } from "./phrase.ts";
import type { Scene } from "./scene.ts";
import { declarationAt, isForbidden } from "./scope.ts";
import { casesOf, fieldOf, isAction, layerOf, LIST, tagOf, tagsOf } from "./shapes.ts";
import { isCallOf, lineOf, passedTo, routineAround } from "./tree.ts";
import { brief, code } from "./words.ts";

export interface Reach {
  readonly advice: string;
  /** The edits that put the contents in the place of the layer, if there is just one way. */
  readonly edits?: readonly Edit[];
}

/** Whether a test of `x.tag` tells TypeScript about a later `x`. It does not for `f(a)` or `xs[i + 1]`. */
export const isNarrowable = (node: ts.Node): boolean =>
  ts.isIdentifier(node) ||
  (ts.isPropertyAccessExpression(node) && isNarrowable(node.expression)) ||
  (ts.isElementAccessExpression(node) &&
    ts.isLiteralExpression(node.argumentExpression) &&
    isNarrowable(node.expression));

export function testFirst(node: ts.Node, tag: string, field: string): string {
  if (isNarrowable(node))
    return `Test ${code(`${brief(node)}.tag === "${tag}"`)} first, and use ${code(`${brief(node)}.${field}`)} only where that is true.`;
  return `Keep it in a constant, ${code(`const result = ${brief(node)}`)}. Then test ${code(`result.tag === "${tag}"`)}, and use ${code(`result.${field}`)} only where that is true.`;
}

/** `wanted` picks the case whose `value` is meant. Without it, that is the last case that has one. */
export function reachInside(
  scene: Scene,
  node: ts.Node,
  type: ts.Type,
  wanted: (inner: ts.Type) => boolean = () => true,
): Reach | undefined {
  const block = doBlockAt(node);
  const layer = layerOf(scene, type);
  const name = brief(node);
  if (
    block &&
    layer &&
    isActionOf(scene, type, block) &&
    wanted(layer.inner) &&
    (type.isUnion() || !fieldOf(scene, type, "value"))
  ) {
    // It must run once, where it is named, and not again at each use.
    const declaration = ts.isIdentifier(node) ? declarationAt(scene, node) : undefined;
    const made =
      declaration && ts.isVariableDeclaration(declaration) && doBlockAt(declaration)?.block === block.block
        ? declaration.initializer
        : undefined;
    if (made) {
      return {
        advice: `It is an action that has not been run. Run it where it is named: ${code(`const ${name} = yield* ${block.bind}(${brief(made)})`)}.`,
        edits: wrap(made, `yield* ${block.bind}(`, ")"),
      };
    }
    const advice = `Run it to get its result: ${code(`yield* ${block.bind}(${name})`)}.`;
    return { advice, edits: wrap(node, ...runInPlace(node, block)) };
  }

  const holder = casesOf(type).findLast((part) => {
    const value = fieldOf(scene, part, "value");
    return value && tagOf(scene, part) && wanted(value);
  });
  const tag = holder && tagOf(scene, holder);
  if (tag && tagsOf(scene, type).length === 1)
    return { advice: `The value is inside it: ${code(`${name}.value`)}.`, edits: suffix(node, ".value") };
  if (tag)
    return { advice: `The value is inside it, if it is a ${code(tag)}. ${testFirst(node, tag, "value")}` };

  if (!layer || !wanted(layer.inner) || layer.sort === LIST) return undefined;
  const [bind, fmap] = ["bind", "fmap"].map((method) => methodFor(scene, type, method, node)?.text);
  const declaration = ts.isIdentifier(node) ? declarationAt(scene, node) : undefined;
  const made =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    routineAround(declaration) &&
    !ts.isForOfStatement(declaration.parent.parent)
      ? declaration.initializer
      : undefined;
  if (made && bind && isAction(scene, type)) {
    return {
      advice: `${code("const")} on line ${lineOf(made)} only names the action, and does not run it. Write ${code(`${bind}(${brief(made)}, (${name}) => …)`)} there, and move what follows into that function.`,
    };
  }
  const mapping = passedTo(routineAround(node) ?? node);
  if (
    fmap &&
    isAction(scene, type) &&
    isCallOf(mapping, "map") &&
    ts.isPropertyAccessExpression(mapping.expression) &&
    !isForbidden(scene, "List", "traverse")
  ) {
    const each = `List.traverse(${fmap.replace(/\.?fmap$/, "") || "dictionary"})((item) => ${fmap}((x) => …, ${name}), ${brief(mapping.expression.expression)})`;
    return {
      advice: `It is an action, and ${code("map")} cannot run one. To run it once for each item, use ${code(each)}, where ${code("x")} is its result.`,
    };
  }
  const byBind = bind && code(`${bind}(${name}, (x) => …)`);
  const byFmap = fmap && code(`${fmap}((x) => …, ${name})`);
  if (!isAction(scene, type) && !byBind && !byFmap) return undefined;
  const ways =
    byBind && byFmap
      ? `${byBind} if another action follows, or ${byFmap} if a plain result does`
      : (byBind ?? byFmap ?? "a method of its dictionary, such as `fmap`");
  return {
    advice: `Its result cannot be taken out, but it can be handed to a function of yours. Use ${ways}, and do this with ${code("x")}.`,
  };
}
