import ts from "typescript";
import { wrap } from "../../edits.ts";
import { methodFor } from "../../phrase.ts";
import { reachInside } from "../../reach.ts";
import { change, onMismatch } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import {
  casesOf,
  fieldOf,
  fits,
  is,
  isAll,
  isVague,
  layerOf,
  LIST,
  sameLayer,
  signatureOf,
  tagOf,
  typeOf,
} from "../../shapes.ts";
import { isCallOf, passedTo, returnedFrom } from "../../tree.ts";
import { a, brief, code } from "../../words.ts";

/** A `Maybe<A>`, an action or a list where an `A` is needed. */
export const layerTooMany = onMismatch(({ node, needed, got, curedBy }, scene) => {
  const isNeeded = (inner: ts.Type): boolean => !isVague(inner) && fits(scene, inner, needed);
  const layer = layerOf(scene, got);
  const isWrappable = (part: ts.Type): boolean =>
    !!tagOf(scene, part) && fits(scene, got, fieldOf(scene, part, "value") ?? scene.checker.getNeverType());
  if (casesOf(needed).some(isWrappable)) return undefined;
  const routine = returnedFrom(node);
  const mapping = routine && passedTo(routine);
  if (
    layer &&
    isNeeded(layer.inner) &&
    isCallOf(mapping, "fmap", "liftA2") &&
    sameLayer(scene, got, typeOf(scene, mapping))
  ) {
    const join = methodFor(scene, got, "bind", node)?.text;
    if (join)
      return {
        advice: `That would make two layers, one inside the other. When the next step is itself ${a(scene, got)}, use ${code(`${join}(…, (x) => …)`)}, which joins them.`,
      };
  }
  if (layer && isNeeded(layer.inner) && sameLayer(scene, got, needed)) {
    const bind = methodFor(scene, got, "bind", node)?.text;
    const way =
      layer.sort === LIST
        ? "`flat()`, or use `flatMap` where it was made"
        : bind
          ? code(`${bind}(${brief(node)}, (inner) => inner)`)
          : undefined;
    if (way) return { advice: `That is two layers where one is needed. Join them with ${way}.` };
  }
  const extract =
    layer && !fieldOf(scene, got, "value") && isNeeded(layer.inner)
      ? methodFor(scene, got, "extract", node)
      : undefined;
  if (extract && layer?.sort !== LIST)
    return { advice: `Take the value out: ${code(`${extract.text}(${brief(node)})`)}.` };
  const reach = reachInside(scene, node, got, isNeeded);
  if (reach)
    return {
      advice: reach.advice,
      fix: reach.edits && curedBy(reach.edits) ? change(reach.edits) : undefined,
    };
  if (layer?.sort !== LIST || !isNeeded(layer.inner)) return undefined;

  const call = passedTo(node);
  if (
    (ts.isArrayLiteralExpression(node.parent) || isCallOf(call, "push", "unshift", "max", "min")) &&
    curedBy(wrap(node, "...", ""))
  ) {
    return {
      advice: `That is a whole list, where its items are needed. Spread it: ${code(`...${brief(node)}`)}.`,
      fix: change(wrap(node, "...", "")),
    };
  }
  const combiner = ["mconcat", "choice", "sumEff"]
    .flatMap((method) => holdersOf(scene, method, node).map(({ name }) => `${name}.${method}`))
    .slice(0, 3)
    .find((name) => curedBy(wrap(node, `${name}(`, ")")));
  if (combiner)
    return {
      advice: `That is a whole list, where one is needed. Combine its items with ${code(`${combiner}(${brief(node)})`)}.`,
    };
  if (
    call?.arguments.length === 1 &&
    !isAll(needed, ts.TypeFlags.StringLike) &&
    !signatureOf(typeOf(scene, call.expression))?.typeParameters
  ) {
    return {
      advice: `It takes one item at a time. To use it on each, write ${code(`${brief(node)}.map((item) => ${brief(call.expression)}(item))`)}.`,
    };
  }
  return {
    advice: is(needed, ts.TypeFlags.String)
      ? `That is a list of strings. Join them into one: ${code(`${brief(node)}.join("")`)}.`
      : "That is a whole list, where one value is needed. Combine its items into one, or pick one of them.",
  };
});
