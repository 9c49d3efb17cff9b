import ts from "typescript";
import { importsFrom } from "../../../types/imports.ts";
import { wrap } from "../../edits.ts";
import { cures, isUnknownName } from "../../fault.ts";
import { originsOf, phraseFrom } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import { isForbidden } from "../../scope.ts";
import { CONSTRUCTORS } from "../../synonyms.ts";
import { calledBy } from "../../tree.ts";
import { code } from "../../words.ts";

/** A name of the library that is not imported, or is imported only as a type. */
export const notImported: Rule = (fault, scene) => {
  const isTypeOnly = fault.code === 1361;
  if (!isUnknownName(fault) && !isTypeOnly) return undefined;
  const { node } = fault;
  const name = node.getText();
  const asValue = !ts.isTypeReferenceNode(node.parent) && !ts.isExpressionWithTypeArguments(node.parent);
  const member = ts.isPropertyAccessExpression(node.parent) ? [node.parent.name.text] : [];
  const origins = originsOf(scene, name, asValue);
  if (!asValue && Object.hasOwn(CONSTRUCTORS, name)) return undefined;
  if (asValue && origins.length > 0 && isForbidden(scene, name, ...member)) {
    return {
      message: `The library has ${code([name, ...member].join("."))}, but this exercise is about how it works.`,
      advice: "Write that step yourself, from the values that you are given.",
    };
  }

  const ways = origins.slice(0, 3).map((from) => {
    const { text, imports } = phraseFrom(scene, name, from, asValue);
    return { from, text, edits: text === name ? imports : wrap(node, text.slice(0, -name.length), "") };
  });
  // An unknown name hides the faults round it, so one that is plainly the library's need not cure them all.
  const isPlain = (from: string): boolean =>
    (from === "lawful" || importsFrom(scene.source, from).length > 0) &&
    (/^[A-Z]/.test(name) || calledBy(node) !== undefined);
  const way =
    ways.find(({ edits }) => cures(scene, fault, edits)) ??
    ways.find(({ from }) => isTypeOnly || isPlain(from));
  if (!way) return undefined;
  if (way.text !== name)
    return {
      message: `There is no ${code(name)} by itself here. It is in ${code(`"${way.from}"`)}.`,
      advice: `Write ${code(way.text)}.`,
      fix: change(way.edits),
    };
  return {
    message: isTypeOnly
      ? `${code(name)} is imported only as a type, but here it is used as a value.`
      : `${code(name)} is not imported.`,
    advice: isTypeOnly
      ? `Import it without the word ${code("type")}, which gives you both.`
      : `Add it to your import from ${code(`"${way.from}"`)}.`,
    fix: change(way.edits, "Import it"),
  };
};
