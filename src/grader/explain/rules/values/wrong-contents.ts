import ts from "typescript";
import { bridges } from "../../bridge.ts";
import { disagreements } from "../../disagreement.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { methodFor } from "../../phrase.ts";
import { onMismatch } from "../../rule.ts";
import { declarationAt, holdersOf } from "../../scope.ts";
import {
  casesOf,
  fits,
  hasMember,
  isAction,
  isAll,
  isNothingAtAll,
  isVague,
  itemsOf,
  layerOf,
  LIST,
  sameLayer,
  signatureOf,
  tagsOf,
} from "../../shapes.ts";
import { calleeName, isCallOf, isRoutine, lineOf } from "../../tree.ts";
import { a, aFound, brief, code, listed, typeText } from "../../words.ts";

/** The right sort of layer, with the wrong thing inside it. */
export const wrongContents = onMismatch((mismatch, scene) => {
  const { node, needed, got } = mismatch;
  const [outer, own] = [layerOf(scene, needed), layerOf(scene, got)];
  const [, pair] = disagreements(scene, mismatch);
  // Where a part of it is to blame, that part is the better thing to talk about.
  if (mismatchesOf(scene, mismatch.fault)[0] !== mismatch) return undefined;
  if (!outer || !own || outer.sort !== own.sort || !pair || isRoutine(node)) return undefined;
  if (outer.symbol?.name === "Eff" && pair.got === own.args[0]) {
    const extra = casesOf(pair.got)
      .filter((part) => !fits(scene, part, pair.needed))
      .map((part) => code(typeText(scene, part)));
    return {
      advice: `It uses the effect ${listed(extra, "and")}, which is not allowed for here. Handle that effect first, or add it to the effects in the type that is needed.`,
    };
  }
  if (own.args.length === 3 && !own.symbol && pair.got === own.args[1]) {
    return {
      advice: `It takes ${a(scene, pair.got)}, but will be given ${a(scene, pair.needed)}. Put a step before it that turns ${a(scene, pair.needed)} into ${a(scene, pair.got)}.`,
    };
  }
  if (fits(scene, own.inner, outer.inner) || isVague(own.inner)) {
    const remedy = isVague(pair.got)
      ? "Give the type in angle brackets where this value is made."
      : `Make it with ${a(scene, pair.needed)} in that place.`;
    return {
      advice: `They differ inside: ${a(scene, pair.needed)} is needed where this has ${aFound(scene, pair.got)}. ${remedy}`,
    };
  }

  const [from, to] = [own.inner, outer.inner];
  const then =
    isNothingAtAll(from) && isAction(scene, got) ? methodFor(scene, got, "apSecond", node)?.text : undefined;
  if (then && !isCallOf(node, "pure"))
    return {
      advice: `It has an effect, but gives no result. Say what comes after it: ${code(`${then}(${brief(node)}, …)`)}.`,
    };
  const isText = (type: ts.Type | undefined): boolean =>
    type !== undefined && isAll(type, ts.TypeFlags.StringLike);
  const step =
    isText(to) && isText(itemsOf(scene, from)?.[0])
      ? '(parts) => parts.join("")'
      : isAll(to, ts.TypeFlags.NumberLike) && isText(from)
        ? "Number"
        : isAll(to, ts.TypeFlags.NumberLike) && isText(itemsOf(scene, from)?.[0])
          ? '(digits) => Number(digits.join(""))'
          : tagsOf(scene, to).includes("Just") && fits(scene, from, layerOf(scene, to)?.inner ?? to)
            ? "Just"
            : isNothingAtAll(to)
              ? "() => undefined"
              : "(x) => …";
  const fmap = methodFor(scene, got, "fmap", node)?.text;
  const way = own.sort === LIST ? `${brief(node)}.map(${step})` : fmap && `${fmap}(${step}, ${brief(node)})`;
  const what = `What is inside is ${aFound(scene, from)}, and it must be ${a(scene, to)}.`;
  const declaration = declarationAt(scene, node);
  const made = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : node;
  if (isCallOf(made, "optional") && fits(scene, layerOf(scene, from)?.inner ?? from, to)) {
    const [option] = holdersOf(scene, "option", node).filter(({ type }) => hasMember(type, "satisfy"));
    if (option)
      return {
        advice: `${code("optional")}${made === node ? "" : `, on line ${lineOf(made)},`} gives a ${code("Maybe")}. To give a default instead, use ${code(`${option.name}.option(${isText(to) ? '""' : "fallback"}, …)`)}.`,
      };
    return {
      advice: `${code("optional")} gives a ${code("Maybe")}. Say what the result is when there is ${code("Nothing")}${fmap ? `, as in ${code(`${fmap}((m) => fromMaybe(…, m), …)`)}` : ""}.`,
    };
  }
  if (signatureOf(to)?.parameters.length === 0)
    return {
      advice: `${what} That is a function, to be called later: where each one is made, write ${code("() => …")} round it.`,
    };
  const steps = layerOf(scene, to)
    ? bridges(scene, node, brief(node), got, needed).filter(
        (call) => !call.replace(brief(node), "").includes("…"),
      )
    : [];
  if (steps.length > 0)
    return {
      advice: `${what} ${listed(steps.slice(0, 2).map(code), "or")} gives that${step === "Just" && way ? `. If there is always a value, so does ${code(way)}` : ""}.`,
    };
  if (sameLayer(scene, to, got) || (layerOf(scene, to) && fits(scene, from, layerOf(scene, to)?.inner ?? to)))
    return { advice: `${what} It lacks a layer: wrap each value inside${way ? `, with ${code(way)}` : ""}.` };
  if (isCallOf(node, "fmap", "map", "liftA2"))
    return {
      advice: `${what} The function given to ${code(calleeName(node)?.text ?? "")} decides that, so make it return ${a(scene, to)}.`,
    };
  return {
    advice: way
      ? `${what} Turn the one into the other with ${code(way)}.`
      : `${what} Change the part that makes it.`,
  };
});
