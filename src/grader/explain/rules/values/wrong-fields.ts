import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { replace, wrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { buildersOf } from "../../fits.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { libraryValue } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import {
  casesOf,
  is,
  isAction,
  isDictionary,
  itemsOf,
  parameterTypes,
  signatureOf,
  tagOf,
  tagsOf,
  typeOf,
} from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { ancestors, isLambda, passedTo, returnedFrom } from "../../tree.ts";
import { a, brief, capital, code, listed, nearest, quote, typeText } from "../../words.ts";

/** An object with a field missing, one too many, or a tag that does not exist. */
export const wrongFields: Rule = (fault, scene) => {
  const subject = mismatchesOf(scene, fault)[0];
  const isExtra = [2353, 2561].includes(fault.code);
  const literal =
    isExtra || fault.node.getText() === "tag"
      ? ancestors(fault.node).find(ts.isObjectLiteralExpression)
      : subject?.node;
  const needed =
    literal === subject?.node
      ? subject?.needed
      : literal && ts.isExpression(literal)
        ? scene.checker.getContextualType(literal)
        : undefined;
  if (
    !literal ||
    !ts.isObjectLiteralExpression(literal) ||
    !needed ||
    itemsOf(scene, needed) ||
    signatureOf(needed) ||
    isAction(scene, needed)
  )
    return undefined;
  const got = typeOf(scene, literal);
  const cases = casesOf(needed.getNonNullableType()).filter((part) =>
    is(part, ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  const tags = tagsOf(scene, needed);
  const given = got.getProperties().map(({ name }) => name);
  const shape =
    tags.length > 0
      ? cases.find((part) => tagOf(scene, part) === tagOf(scene, got))
      : cases.toSorted(
          (x, y) =>
            given.filter((name) => y.getProperty(name)).length -
            given.filter((name) => x.getProperty(name)).length,
        )[0];
  if (!shape) {
    const forms = buildersOf(scene, needed, literal).map((text) => code(text.replaceAll("_", "…")));
    return tags.length === 0
      ? undefined
      : {
          at: literal,
          message: `${capital(a(scene, needed))} must have the tag ${listed(
            tags.map((tag) => code(`"${tag}"`)),
            "or",
          )}, and this object does not.`,
          advice: `Write it as ${listed(forms.slice(0, 4), "or")}.`,
        };
  }

  const fields = shape.getProperties().filter(({ name }) => !name.startsWith("__@"));
  const missing = fields.filter(
    ({ name, flags }) => !given.includes(name) && !(flags & ts.SymbolFlags.Optional),
  );
  const extra = literal.properties.find(({ name }) => name && !shape.getProperty(name.getText()))?.name;
  const call = passedTo(literal);
  const owner = call ? `The object given to ${quote(call.expression)}` : capital(a(scene, needed));
  if (extra && shape.getStringIndexType() === undefined) {
    const free = fields.map(({ name }) => name).filter((name) => !given.includes(name));
    const renamed = (name: string): Edit[] => [
      replace(extra, ts.isShorthandPropertyAssignment(extra.parent) ? `${name}: ${extra.getText()}` : name),
    ];
    const written = literal.properties.map(({ name }) => name?.getText());
    const copied = literal.properties.some(ts.isSpreadAssignment)
      ? fields
          .map(({ name }) => name)
          .filter((name) => !written.includes(name))
          .slice(0, 6)
          .filter((name) => cures(scene, fault, renamed(name)))
      : [];
    const meant = [
      ...(copied.length === 1 ? copied : []),
      ...synonymsOf(extra.getText()).filter((name) => free.includes(name)),
      ...nearest(extra.getText(), free),
      ...(missing.length === 1 ? missing.map(({ name }) => name) : []),
    ][0];
    const edits = renamed(meant ?? "");
    return {
      at: extra,
      message: `${owner} has no field ${quote(extra)}.`,
      advice: meant
        ? `The field is called ${code(meant)}.`
        : `Use the field that you mean, or take this one out. The fields are ${listed(
            fields.slice(0, 8).map(({ name }) => code(name)),
            "and",
          )}.`,
      fix: meant && cures(scene, fault, edits) ? change(edits) : undefined,
    };
  }
  const [first] = missing;
  if (!first) return undefined;
  const maker =
    !call && isDictionary(scene, needed) && missing.length > 0
      ? /^\w+/.exec(typeText(scene, needed))?.[0].replace(/^./, (letter) => letter.toLowerCase())
      : undefined;
  const made = maker ? libraryValue(scene, maker, literal) : undefined;
  const edits = made && [...wrap(literal, `${made.text}(`, ")"), ...made.imports];
  const message = `${owner} also needs ${listed(
    missing.slice(0, 5).map(({ name }) => code(name)),
    "and",
  )}, which this one lacks.`;
  const at = {
    start: literal.getStart(),
    end: Math.min(literal.end, scene.source.getLineEndOfPosition(literal.getStart())),
  };
  const routine = returnedFrom(literal);
  const step =
    routine && isLambda(routine)
      ? signatureOf(scene.checker.getContextualType(routine) ?? needed)
      : undefined;
  if (routine && step && parameterTypes(scene, step).includes(needed)) {
    const old = routine.parameters[0]?.name.getText() ?? "old";
    return {
      at,
      message: `This must be the whole new value, but it has only ${listed(given.map(code), "and")}.`,
      advice: `Copy the rest from the old one: ${code(`(${old}) => ({ ...${old}, ${literal.properties.map(brief).join(", ")} })`)}.`,
    };
  }
  if (edits && cures(scene, fault, edits))
    return {
      at,
      message,
      advice: `Pass the object to ${code(made.text)}, which works out the rest from what you give.`,
      fix: change(edits),
    };
  return {
    at,
    message,
    advice: `Add ${missing.length > 1 ? "them, starting with" : "it:"} ${code(`${first.name}: …`)}, ${a(scene, scene.checker.getTypeOfSymbol(first))}.`,
  };
};
