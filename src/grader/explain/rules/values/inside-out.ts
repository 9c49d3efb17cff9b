import ts from "typescript";
import { replace } from "../../edits.ts";
import { methodFor } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { sameLayer, typeOf } from "../../shapes.ts";
import { isCallOf } from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** `Just(parser)` where a parser of a `Maybe` is needed. */
export const insideOut = onMismatch(({ node, needed, curedBy }, scene) => {
  // `pure` round it is an attempt to get the outer layer back.
  const [wrapped = node] = isCallOf(node, "pure") ? node.arguments : [];
  const [inner, other] = ts.isCallExpression(wrapped) ? wrapped.arguments : [];
  if (
    !ts.isCallExpression(wrapped) ||
    !inner ||
    other ||
    !/^[A-Z]\w*$/.test(wrapped.expression.getText()) ||
    !sameLayer(scene, typeOf(scene, inner), needed)
  )
    return undefined;
  const fmap =
    methodFor(scene, needed, "fmap", node) ??
    holdersOf(scene, "Parser", node).map(({ name }) => ({ text: `${name}.Parser.fmap`, imports: [] }))[0];
  const callFor = (text: string): string => `${fmap?.text}(${wrapped.expression.getText()}, ${text})`;
  const edits = fmap && [replace(node, callFor(inner.getText())), ...fmap.imports];
  if (!edits || !curedBy(edits)) return undefined;
  return {
    advice: `The layers are inside out: ${quote(wrapped.expression)} belongs round the result of ${quote(inner)}. Put it there with ${code(callFor(brief(inner)))}.`,
    fix: change(edits),
  };
});
