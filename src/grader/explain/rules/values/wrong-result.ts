import { bridges } from "../../bridge.ts";
import { parameterNames } from "../../call.ts";
import { reachable } from "../../fits.ts";
import { methodFor } from "../../phrase.ts";
import { needs } from "../../role.ts";
import { onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { fits, layerOf, LIST, resultOf, signatureOf } from "../../shapes.ts";
import { isRoutine } from "../../tree.ts";
import { a, aFound, brief, code, listed, quote } from "../../words.ts";

/** A named function that takes the right things, and returns something else. */
export const wrongResult = onMismatch(({ node, needed, got }, scene) => {
  const [wanted, own] = [resultOf(needed), resultOf(got)];
  const signature = signatureOf(got);
  if (!wanted || !own || !signature || fits(scene, own, wanted) || signature.typeParameters) return undefined;
  if (layerOf(scene, needed) && bridges(scene, node, "", got, needed).length > 0) return undefined;
  const imported = reachable(
    scene,
    namesAt(scene, node).filter(({ isImport }) => isImport),
  );
  const readyMade = needed.aliasSymbol
    ? imported.filter(({ type }) => type.aliasSymbol === needed.aliasSymbol).slice(0, 4)
    : [];
  if (readyMade.length > 0)
    return {
      advice: `Use one of the library's own: ${listed(
        readyMade.map(({ text }) => code(text)),
        "or",
      )}.`,
    };
  const message = `${needs(node, `a function that returns ${a(scene, wanted)}`)}, but ${quote(node)} returns ${aFound(scene, own)}.`;
  if (isRoutine(node))
    return { at: node.type ?? node, message, advice: `Make it return ${a(scene, wanted)}.` };
  const parameters = parameterNames(signature).join(", ");
  const call = `${brief(node)}(${parameters})`;
  const inner = layerOf(scene, wanted)?.inner;
  const pure =
    inner && fits(scene, own, inner)
      ? layerOf(scene, wanted)?.sort === LIST
        ? `[${call}]`
        : `${methodFor(scene, wanted, "pure", node)?.text ?? "pure"}(${call})`
      : undefined;
  return {
    message,
    advice: pure
      ? `That is a layer too few. Wrap its result: ${code(`(${parameters}) => ${pure}`)}.`
      : `Write a function that calls it, and turns its result into ${a(scene, wanted)}: ${code(`(${parameters}) => …`)}.`,
  };
});
