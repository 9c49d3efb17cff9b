import ts from "typescript";
import { disagreements } from "../../disagreement.ts";
import { buildersOf, partsOf, reachable, thatApply, thatFit } from "../../fits.ts";
import { onMismatch } from "../../rule.ts";
import { declarationAt, namesAt } from "../../scope.ts";
import {
  casesOf,
  fits,
  isAll,
  isDictionary,
  isPair,
  isVague,
  itemsOf,
  layerOf,
  tagOf,
  typeOf,
} from "../../shapes.ts";
import { lineOf, passedTo } from "../../tree.ts";
import { a, aFound, brief, code, listed, ordinal, quote, typeText, withArticle } from "../../words.ts";

/** "Needs X, got Y", with what in scope could give an X. */
export const otherMismatch = onMismatch((mismatch, scene) => {
  const { node, needed, got } = mismatch;
  const own = reachable(
    scene,
    namesAt(scene, node).filter(({ isImport }) => !isImport),
  ).filter(({ text }) => text !== node.getText());
  const show = (texts: readonly string[]): string =>
    listed(
      texts.slice(0, 3).map((text) => code(text.replaceAll(/\b_\b/g, "…"))),
      "or",
    );
  const parts = thatFit(scene, partsOf(scene, { text: brief(node), type: got }), needed).map(
    ({ text }) => text,
  );
  if (parts.length > 0 && !ts.isObjectLiteralExpression(node) && !ts.isArrayLiteralExpression(node))
    return { advice: `What is needed is a part of it: ${show(parts)}.` };
  const owner =
    ts.isElementAccessExpression(node) || ts.isPropertyAccessExpression(node) ? node.expression : undefined;
  const [beside, rival] = owner
    ? thatFit(scene, partsOf(scene, { text: brief(owner), type: typeOf(scene, owner) }), needed)
    : [];
  if (owner && beside && !rival && !passedTo(node) && !isDictionary(scene, typeOf(scene, owner)))
    return { advice: `The part of ${quote(owner)} that has that type is ${code(beside.text)}.` };
  const [wanted = [], given = []] = [needed, got].map((type) =>
    isPair(scene, type) ? itemsOf(scene, type) : [],
  );
  const place = given.findIndex((item, index) => wanted[index] && !fits(scene, item, wanted[index]));
  const [item, itemNeeded] = [given[place], wanted[place]];
  if (item && itemNeeded) {
    const name = ordinal(place);
    const [part] = thatFit(scene, partsOf(scene, { text: name, type: item }), itemNeeded);
    return {
      advice: `Its ${name} item is ${aFound(scene, item)}, and must be ${a(scene, itemNeeded)}. Take it apart, ${code("const [first, second] = …")}, and make a new pair${part ? ` with ${code(part.text)}` : ""}.`,
    };
  }
  if (got.isUnion() && casesOf(got).some((part) => fits(scene, part, needed))) {
    const others = casesOf(got)
      .filter((part) => !fits(scene, part, needed))
      .map((part) => (tagOf(scene, part) ? withArticle(tagOf(scene, part) ?? "") : aFound(scene, part)));
    return {
      advice: `It may be ${listed([...new Set(others)], "or")}, which does not fit. Test for that first, and deal with it apart.`,
    };
  }
  // Any number would fit where a number is needed, so to name one would be a guess.
  const isCommon =
    isVague(needed) ||
    isAll(needed, ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike);
  // A name that has been worked out is more likely worked out wrongly than the wrong name.
  const declaration = declarationAt(scene, node);
  const origin =
    declaration && ts.isVariableDeclaration(declaration) && !declaration.type
      ? declaration.initializer
      : undefined;
  if (origin && ts.isCallExpression(origin) && !layerOf(scene, got)) {
    return {
      advice: `It got that type on line ${lineOf(origin)}, from ${quote(origin)}. Change that line to give ${a(scene, needed)}, or use another value here.`,
    };
  }
  const direct =
    isCommon ||
    !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      ? []
      : thatFit(scene, own, needed).map(({ text }) => text);
  const made = isCommon
    ? []
    : [...thatApply(scene, own, needed).map(({ text }) => text), ...buildersOf(scene, needed, node)];
  const inner = disagreements(scene, mismatch)
    .slice(1)
    .findLast((pair) => typeText(scene, pair.needed) !== typeText(scene, pair.got));
  const detail = inner
    ? `They differ inside: ${a(scene, inner.needed)} is needed where this has ${aFound(scene, inner.got)}. `
    : "";
  if (direct.length > 0 && !inner)
    return {
      advice: `Put the ${code(typeText(scene, needed))} that you mean here. There is ${show(direct)}${made.length > 0 ? `, or you can make one with ${show(made.slice(0, 2))}` : ""}.`,
    };
  if (made.length > 0 && !inner) return { advice: `You can make one with ${show(made)}.` };
  return {
    advice: `${detail}Replace it with ${inner ? "one that has that" : `the ${code(typeText(scene, needed))} that you mean`}. To see what is in scope, write ${code("_")} there.`,
  };
});
