import ts from "typescript";
import { remove, replace, wrap } from "../../edits.ts";
import { libraryValue } from "../../phrase.ts";
import { isNarrowable } from "../../reach.ts";
import { change, onMismatch, type Rule } from "../../rule.ts";
import { declarationAt } from "../../scope.ts";
import { casesOf, fits, is, isAll, tagsOf } from "../../shapes.ts";
import { lineOf, routineAround } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";

const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Null;

/** `undefined` or `null` where there is a case for "nothing", or a value that may be missing. */
export const absentValue: Rule = (fault, scene) => {
  const check = (node: ts.Node): string =>
    isNarrowable(node)
      ? `Deal with that first, as in ${code(`if (${brief(node)} === undefined) return …;`)}, or give a default with ${code("??")}.`
      : `Keep it in a constant and test that for ${code("undefined")}, or give a default: ${code(`${brief(node)} ?? …`)}.`;
  if ([18047, 18048, 18049, 2531, 2532, 2533, 2722].includes(fault.code)) {
    const word = [18047, 2531].includes(fault.code) ? "null" : "undefined";
    return {
      message: `${capital(quote(fault.node))} may be ${code(word)} here.`,
      advice: check(fault.node).replaceAll("undefined", word),
    };
  }
  return onMismatch(({ node, needed, got, curedBy }) => {
    if (!casesOf(got).some((part) => is(part, ABSENT))) return undefined;
    const isMaybe = tagsOf(scene, needed).includes("Nothing");
    const way = isMaybe
      ? libraryValue(scene, isAll(got, ABSENT) ? "Nothing" : "fromNullable", node)
      : undefined;
    const edits = way && [
      ...(isAll(got, ABSENT) ? [replace(node, way.text)] : wrap(node, `${way.text}(`, ")")),
      ...way.imports,
    ];
    if (edits && curedBy(edits)) {
      return {
        advice: isAll(got, ABSENT)
          ? "A `Maybe` with no value is `Nothing`."
          : `Turn it into one: ${code(`${way.text}(${brief(node)})`)}.`,
        fix: change(edits),
      };
    }
    if (isAll(got, ABSENT) || !fits(scene, got.getNonNullableType(), needed)) return undefined;
    const nothing =
      isMaybe && ts.isLeftHandSideExpression(node) ? libraryValue(scene, "Nothing", node) : undefined;
    if (nothing)
      return {
        advice: `It gives ${code("undefined")} when there is none. Add ${code("?? Nothing")} after it.`,
        fix: change([...wrap(node, "", " ?? Nothing"), ...nothing.imports]),
      };
    const declaration = declarationAt(scene, node);
    const union =
      declaration &&
      ts.isVariableDeclaration(declaration) &&
      declaration.type &&
      ts.isUnionTypeNode(declaration.type)
        ? declaration
        : undefined;
    const [kept] = union?.type && ts.isUnionTypeNode(union.type) ? union.type.types : [];
    const isLater = union && routineAround(union) !== routineAround(node);
    if (union && kept && isLater && curedBy([remove(kept.end, union.end)])) {
      return {
        advice: `TypeScript cannot see that it is set by the time this runs. If it is, declare it on line ${lineOf(union)} as ${code(`let ${brief(node)}: ${brief(kept)};`)}.`,
      };
    }
    const word = casesOf(got).some((part) => is(part, ts.TypeFlags.Null)) ? "null" : "undefined";
    return { advice: `It may be missing. ${check(node).replaceAll("undefined", word)}` };
  })(fault, scene);
};
