import ts from "typescript";
import { doBlockAt } from "../../do-block.ts";
import { runnerOf } from "../../phrase.ts";
import { reachInside } from "../../reach.ts";
import type { Scan } from "../../rule.ts";
import { isAll, itemsOf, layerOf, typeOf } from "../../shapes.ts";
import { a, brief, capital, code, quote } from "../../words.ts";

/** A Maybe or an action in a template, which prints as `[object Object]`. */
export const objectAsText: Scan = (node, scene) => {
  const { parent } = node;
  const isAdded =
    parent && ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken;
  if (!ts.isExpression(node) || !(isAdded || ts.isTemplateSpan(parent))) return undefined;
  const type = typeOf(scene, node);
  if (
    !isAll(type, ts.TypeFlags.Object | ts.TypeFlags.Conditional) ||
    itemsOf(scene, type) ||
    !layerOf(scene, type)
  )
    return undefined;
  const runner = doBlockAt(node) ? undefined : runnerOf(scene, type, node);
  const advice =
    runner && !/parse$/.test(runner.text)
      ? `Run it to get its value: ${code(`${runner.text}(${brief(node)}, …)`)}.`
      : reachInside(scene, node, type)?.advice;
  return advice === undefined
    ? undefined
    : {
        at: node,
        message: `${capital(quote(node))} is ${a(scene, type)}, and as text that does not show the value inside it.`,
        advice,
      };
};
