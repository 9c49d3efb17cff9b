import { buildersOf, partsOf, reachable, thatApply, thatFit } from "../../fits.ts";
import { disagreements } from "../../mismatch.ts";
import { onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { casesOf, fits, isVague, tagOf } from "../../shapes.ts";
import { a, aFound, brief, code, listed, withArticle } from "../../words.ts";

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
  if (parts.length > 0) return { advice: `What is needed is a part of it: ${show(parts)}.` };
  if (got.isUnion() && casesOf(got).some((part) => fits(scene, part, needed))) {
    const others = casesOf(got)
      .filter((part) => !fits(scene, part, needed))
      .map((part) => (tagOf(scene, part) ? withArticle(tagOf(scene, part) ?? "") : aFound(scene, part)));
    return {
      advice: `It may be ${listed([...new Set(others)], "or")}, which does not fit. Test for that first, and deal with it apart.`,
    };
  }
  const direct = isVague(needed) ? [] : thatFit(scene, own, needed).map(({ text }) => text);
  const made = isVague(needed)
    ? []
    : [...thatApply(scene, own, needed).map(({ text }) => text), ...buildersOf(scene, needed, node)];
  const inner = disagreements(scene, mismatch).slice(1).at(-1);
  const detail = inner
    ? `They differ inside: ${a(scene, inner.needed)} is needed where this has ${aFound(scene, inner.got)}. `
    : "";
  if (direct.length > 0 && !inner)
    return {
      advice: `What has that type here is ${show(direct)}${made.length > 0 ? `; or make one with ${show(made.slice(0, 2))}` : ""}.`,
    };
  if (made.length > 0 && !inner) return { advice: `You can make one with ${show(made)}.` };
  return { advice: `${detail}Put ${code("_")} in its place to see what is in scope that could fit.` };
});
