import ts from "typescript";
import { disagreements } from "../../disagreement.ts";
import { insert, wrap } from "../../edits.ts";
import { change, onMismatch } from "../../rule.ts";
import { itemsOf, signatureOf, typeOf } from "../../shapes.ts";
import { ancestors, contains, descendants, isRoutine, lineOf, passedTo } from "../../tree.ts";
import { brief, code, typeText } from "../../words.ts";

/** A readonly list where one that can be changed is needed. */
export const readonlyList = onMismatch((mismatch, scene) => {
  const { node, clearedBy } = mismatch;
  const pair = disagreements(scene, mismatch).find(
    ({ needed, got }) =>
      /^readonly |^NonEmpty/.test(typeText(scene, got)) &&
      itemsOf(scene, needed) &&
      !/^readonly |^NonEmpty/.test(typeText(scene, needed)),
  );
  if (!pair) return undefined;
  const call = passedTo(node);
  const index = call?.arguments.findIndex((argument) => contains(argument, node)) ?? 0;
  const parameter = call && signatureOf(typeOf(scene, call.expression))?.parameters[index]?.valueDeclaration;
  const places = [
    parameter,
    ...ancestors(node),
    scene.checker.getSymbolAtLocation(mismatch.fault.node)?.valueDeclaration,
  ].filter((place) => place?.getSourceFile() === scene.source);
  const annotations = places.flatMap((place) =>
    place && (ts.isParameter(place) || ts.isVariableDeclaration(place) || isRoutine(place)) && place.type
      ? descendants(place.type)
      : [],
  );
  const list = annotations
    .filter(
      (type) => (ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)) && !ts.isTypeOperatorNode(type.parent),
    )
    .slice(0, 3)
    .find((type) => clearedBy([insert(type.getStart(), "readonly ")]));
  if (list)
    return {
      advice: `Nothing changes the list, so write ${code(`readonly ${brief(list)}`)} on line ${lineOf(list)}.`,
      fix: change([insert(list.getStart(), "readonly ")]),
    };
  const copy = wrap(node, "[...", "]");
  return clearedBy(copy)
    ? {
        advice: `A readonly list cannot go where it might be changed. Make a copy: ${code(`[...${brief(node)}]`)}.`,
        fix: change(copy),
      }
    : undefined;
});
