import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { fits, typeOf } from "../../shapes.ts";
import { contains, descendants, isCallOf, routineAround } from "../../tree.ts";
import { code, quote } from "../../words.ts";

/** A step of `tailRec` that gives the next seed as a `Right`, and the result as a `Left`. */
export const loopSidesSwapped: Scan = (node, scene) => {
  const [step, seed] = isCallOf(node, "tailRec") ? node.arguments : [];
  if (!step || !seed) return undefined;
  const seedType = scene.checker.getBaseTypeOfLiteralType(typeOf(scene, seed));
  const sides = (name: string): ts.CallExpression[] =>
    descendants(scene.source)
      .filter((part) => isCallOf(part, name))
      .filter((call) => contains(routineAround(node) ?? node, call));
  const holdsSeed = ({ arguments: [value] }: ts.CallExpression): boolean =>
    value !== undefined && fits(scene, typeOf(scene, value), seedType);
  const [left] = sides("Left");
  if (!left || sides("Left").some(holdsSeed) || !sides("Right").some(holdsSeed)) return undefined;
  const isAnnotated = descendants(routineAround(node) ?? node).some(
    (part) => ts.isTypeReferenceNode(part) && part.typeName.getText() === "Either",
  );
  return {
    at: left,
    message: `In ${code("tailRec")}, a ${code("Left")} goes round again with a new value like ${quote(seed)}, and a ${code("Right")} finishes. Here they are the other way round.`,
    advice: `Exchange ${code("Left")} and ${code("Right")}${isAnnotated ? `, and the two types in ${code("Either<…, …>")}` : ""}.`,
  };
};
