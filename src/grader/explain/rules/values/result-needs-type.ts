import ts from "typescript";
import { wrap } from "../../edits.ts";
import { disagreements, mismatchesOf } from "../../mismatch.ts";
import { describeMismatch } from "../../role.ts";
import { change, type Rule } from "../../rule.ts";
import { casesOf, fieldOf, is, isPair, tagsOf } from "../../shapes.ts";
import { descendants, returnedFrom } from "../../tree.ts";
import { a, capital, quote } from "../../words.ts";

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
  if (!checker.isTupleType(pair.needed)) return undefined;
  const isFixed = isPair(scene, pair.needed);
  return {
    at: mismatch.node,
    message: describeMismatch(scene, mismatch),
    advice: isFixed
      ? "A list could have any length. Write each item out in its place: `[…, …]`."
      : "A list could be empty. Write the first item out, and spread the rest after it: `[first, ...rest]`.",
  };
};
