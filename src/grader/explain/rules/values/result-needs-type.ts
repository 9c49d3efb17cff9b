import ts from "typescript";
import { disagreements } from "../../disagreement.ts";
import { insert, wrap } from "../../edits.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { describeMismatch } from "../../role.ts";
import { change, type Rule } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { casesOf, fieldOf, is, isPair, signatureOf, tagsOf } from "../../shapes.ts";
import { descendants, lineOf, returnedFrom } from "../../tree.ts";
import { a, capital, code, listed, quote } from "../../words.ts";
import { writeType } from "../../write-type.ts";

/** A callback or a helper that returns a pair or a tagged object, which TypeScript widens to a list or a string. */
export const resultNeedsType: Rule = (fault, scene) => {
  const [mismatch] = mismatchesOf(scene, fault);
  const pairs = mismatch ? disagreements(scene, mismatch) : [];
  const { checker } = scene;
  const isWidened = ({ needed, got }: (typeof pairs)[number]): boolean =>
    (checker.isTupleType(needed) && checker.isArrayType(got)) ||
    (tagsOf(scene, needed).length > 0 && !!fieldOf(scene, got, "tag") && tagsOf(scene, got).length === 0) ||
    (casesOf(needed).every((part) => part.isStringLiteral()) && is(got, ts.TypeFlags.String));
  const pair = pairs.find(isWidened);
  if (!mismatch || !pair) return undefined;
  const sources = descendants(mismatch.node)
    .filter(ts.isIdentifier)
    .flatMap((name) => checker.getSymbolAtLocation(name)?.valueDeclaration ?? [])
    .filter((node) => node.getSourceFile() === scene.source && !ts.isParameter(node));
  const literals = [mismatch.node, ...sources]
    .flatMap((node) => descendants(node))
    .filter(
      (node) =>
        (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) && returnedFrom(node),
    );
  const edits = [...new Set(literals)].flatMap((literal) => wrap(literal, "", " as const"));
  const [literal] = literals;
  if (literal && mismatch.clearedBy(edits)) {
    return {
      at: literal,
      message: `${capital(a(scene, pair.needed))} is needed, but TypeScript reads ${quote(literal)} as ${a(scene, pair.got)}.`,
      advice:
        "Add `as const` after it, or give its function a return type, so that it keeps its exact shape.",
      fix: change(edits),
    };
  }
  const tables = namesAt(scene, mismatch.node).flatMap(({ declaration }) =>
    ts.isVariableDeclaration(declaration) &&
    !declaration.type &&
    declaration.initializer &&
    ts.isArrayLiteralExpression(declaration.initializer)
      ? [declaration]
      : [],
  );
  const table = tables.slice(0, 3).find(({ end }) => mismatch.clearedBy([insert(end, " as const")]));
  if (table) {
    return {
      at: table.name,
      message: `${capital(a(scene, pair.needed))} is needed on line ${lineOf(mismatch.node)}, but TypeScript reads each item of ${quote(table.name)} as ${a(scene, pair.got)}.`,
      advice: "Add `as const` after the list, so that its items keep their exact shape.",
      fix: change([insert(table.end, " as const")]),
    };
  }
  if (!checker.isTupleType(pair.needed)) return undefined;
  const makers = namesAt(scene, mismatch.node).filter(
    ({ type, isImport }) =>
      isImport && signatureOf(type) && /=> [^=]*NonEmpty<[^=]*$/.test(writeType(scene, type)),
  );
  const source =
    makers.length > 0
      ? `Get it from ${listed(
          makers.map(({ name }) => code(name)),
          "or",
        )}, which gives a ${code("NonEmpty")}, or write`
      : "Write";
  const isFixed = isPair(scene, pair.needed);
  return {
    at: mismatch.node,
    message: describeMismatch(scene, mismatch),
    advice: isFixed
      ? "A list could have any length. Write each item out in its place: `[…, …]`."
      : `A list could be empty. ${source} the first item out, and spread the rest after it: ${code("[first, ...rest]")}.`,
  };
};
