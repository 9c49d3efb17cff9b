import ts from "typescript";
import { suffix, wrap } from "../../edits.ts";
import { libraryValue } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { fieldOf, hasMember, isDictionary } from "../../shapes.ts";
import { brief, code, listed } from "../../words.ts";

const BUILDERS = [
  "maybeMonoid",
  "maybeOrd",
  "maybeEq",
  "listOrd",
  "listEq",
  "minSemigroup",
  "maxSemigroup",
  "mapMonoid",
];

/** A dictionary for another type, or of a lesser class, than the one that is needed. */
export const instanceForPart = onMismatch((mismatch, scene) => {
  const { node, needed, got, clearedBy } = mismatch;
  if (!isDictionary(scene, needed) || !isDictionary(scene, got) || ts.isObjectLiteralExpression(node))
    return undefined;
  const builders = BUILDERS.flatMap((name) => libraryValue(scene, name, node) ?? []).filter(
    ({ text, imports }) => clearedBy([...wrap(node, `${text}(`, ")"), ...imports]),
  );
  if (builders.length > 0)
    return {
      advice: `The library can build one from it: ${listed(
        builders.map(({ text }) => code(`${text}(${brief(node)})`)),
        "or",
      )}.`,
    };
  const lacking = needed
    .getProperties()
    .filter(({ name, flags }) => !(flags & ts.SymbolFlags.Optional) && !hasMember(got, name))
    .map(({ name }) => name);
  const lifted =
    lacking.includes("mempty") && hasMember(got, "append")
      ? libraryValue(scene, "maybeMonoid", node)
      : undefined;
  if (lifted)
    return {
      advice: `It has no ${code("mempty")}, for when there are no items. ${code(`${lifted.text}(${brief(node)})`)} has one, ${code("Nothing")}, and works on values wrapped in ${code("Just")}.`,
    };
  const others =
    lacking.length === 0
      ? []
      : namesAt(scene, node).filter(
          ({ type, isImport }) => !isImport && lacking.every((name) => hasMember(type, name)),
        );
  if (others.length > 0)
    return {
      advice: `It has no ${listed(lacking.slice(0, 2).map(code), "or")}. Pass ${listed(
        others.slice(0, 3).map(({ name }) => code(name)),
        "or",
      )}, which does.`,
    };
  const inner = fieldOf(scene, got, "Parser");
  if (inner && clearedBy(suffix(node, ".Parser")))
    return {
      advice: `That is the whole module. The dictionary is ${code(`${brief(node)}.Parser`)}.`,
      fix: change(suffix(node, ".Parser")),
    };
  return {
    advice:
      lacking.length > 0
        ? `It has no ${listed(lacking.slice(0, 2).map(code), "or")}. Pass a dictionary that does, or build one from this.`
        : "That dictionary is for another type. Pass the one for the type that you are working with.",
  };
});
