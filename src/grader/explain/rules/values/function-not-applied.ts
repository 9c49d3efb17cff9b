import { disagreements } from "../../disagreement.ts";
import { wrap } from "../../edits.ts";
import { converters, reachable } from "../../fits.ts";
import { methodFor } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { layerOf, LIST, signatureOf } from "../../shapes.ts";
import { isRoutine, routineAround } from "../../tree.ts";
import { a, brief, code, quote } from "../../words.ts";

/** An `A` where a `B` is needed, and a function from the one to the other is at hand. */
export const functionNotApplied = onMismatch((mismatch, scene) => {
  const { node, needed, got, curedBy } = mismatch;
  const own = reachable(
    scene,
    namesAt(scene, node).filter(({ isImport, declaration }) => !isImport && routineAround(declaration)),
  );
  const [direct, rival] = converters(scene, own, got, needed);
  const edits = direct && wrap(node, `${direct.text}(`, ")");
  if (edits && !rival && curedBy(edits))
    return {
      advice: `${code(direct.text)} turns the one into the other: ${code(`${direct.text}(${brief(node)})`)}.`,
      fix: mismatch.clearedBy(edits) ? change(edits) : undefined,
    };

  const pair = disagreements(scene, mismatch)
    .slice(1)
    .find((inner) => converters(scene, own, inner.got, inner.needed).length === 1);
  const [inner] = pair ? converters(scene, own, pair.got, pair.needed) : [];
  if (!pair || !inner || isRoutine(node)) return undefined;
  const what = `It still has ${a(scene, pair.got)} inside, and ${code(inner.text)} turns that into ${a(scene, pair.needed)}.`;
  const depth = disagreements(scene, mismatch).findIndex((other) => other.got === pair.got);
  const fmap = depth === 1 && !signatureOf(got) ? methodFor(scene, got, "fmap", node)?.text : undefined;
  const way =
    layerOf(scene, got)?.sort === LIST && depth === 1
      ? `${brief(node)}.map((item) => ${inner.text}(item))`
      : fmap && `${fmap}(${inner.text}, ${brief(node)})`;
  if (signatureOf(got))
    return {
      advice: `${what} Write a new function that calls ${quote(node)} and applies ${code(inner.text)} to what it gives.`,
    };
  return {
    advice: `${what} ${way ? `Apply it inside: ${code(way)}.` : `Build a new value, with ${code(inner.text)} applied to each of them.`}`,
  };
});
