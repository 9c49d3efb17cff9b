import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { doBlockAt, isBindCall } from "../../do-block.ts";
import { unwrap, wrap } from "../../edits.ts";
import { buildersOf, converters, thatApply } from "../../fits.ts";
import type { Mismatch } from "../../mismatch.ts";
import { libraryValue, methodFor, type Phrase } from "../../phrase.ts";
import { change, onMismatch } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import { holdersOf, namesAt } from "../../scope.ts";
import {
  casesOf,
  fieldOf,
  fits,
  isAction,
  isAll,
  isNothingAtAll,
  isVague,
  itemsOf,
  layerOf,
  LIST,
  signatureOf,
  tagsOf,
} from "../../shapes.ts";
import { isCallOf, passedTo } from "../../tree.ts";
import { brief, code, listed, typeText } from "../../words.ts";

/** The ways to put a value in a layer. */
function wrappers(scene: Scene, { node, needed, got }: Mismatch): (Phrase & { readonly accepts: boolean })[] {
  const layer = layerOf(scene, needed);
  const constructors = casesOf(needed).flatMap((part) => {
    const value = fieldOf(scene, part, "value");
    return tagsOf(scene, part).flatMap((tag) => {
      const phrase = namesAt(scene, node).some(({ name }) => name === tag)
        ? { text: tag, imports: [] }
        : libraryValue(scene, tag, node);
      return phrase && value ? [{ ...phrase, accepts: !isVague(value) && fits(scene, got, value) }] : [];
    });
  });
  if (constructors.length > 0)
    return constructors.toSorted(
      (x, y) => Number(/Left|Failure/.test(x.text)) - Number(/Left|Failure/.test(y.text)),
    );
  const method = signatureOf(got) && layer?.args.length === 3 ? "arr" : "pure";
  const phrase = layer && layer.sort !== LIST ? methodFor(scene, needed, method, node) : undefined;
  return phrase && layer
    ? [{ ...phrase, accepts: !isVague(layer.inner) && fits(scene, got, layer.inner) }]
    : [];
}

/** An `A` where a `Maybe<A>`, an action or a list is needed. */
export const layerTooFew = onMismatch((mismatch, scene) => {
  const { node, needed, got, curedBy } = mismatch;
  const layer = layerOf(scene, needed);
  if (isNothingAtAll(got) && !(layer && isNothingAtAll(layer.inner))) return undefined;
  const [item] = itemsOf(scene, needed) ?? [];
  if (item && fits(scene, got, item) && curedBy(wrap(node, "[", "]"))) {
    const isSure = !isCallOf(passedTo(node), "bind", "flatMap");
    return {
      advice: `That is one item, where a list is needed. Put it in square brackets: ${code(`[${brief(node)}]`)}.`,
      fix: isSure ? change(wrap(node, "[", "]")) : undefined,
    };
  }

  const call = passedTo(node);
  const block = doBlockAt(node);
  if (
    block &&
    isBindCall(call, block) &&
    ts.isYieldExpression(call.parent) &&
    !layerOf(scene, got)?.symbol &&
    !isAction(scene, got)
  ) {
    const edits = unwrap(call.parent, node);
    return {
      advice: `It is a plain value, not an action, so use it without ${code(`yield* ${block.bind}(…)`)}.`,
      fix: curedBy(edits) ? change(edits) : undefined,
    };
  }
  if (call && /^\w*\.?Parser</.test(typeText(scene, needed)) && isAll(got, ts.TypeFlags.StringLike)) {
    const reader = holdersOf(scene, "string", node)[0]?.name;
    const name = ts.isStringLiteral(node) && [...node.text].length === 1 ? "char" : "string";
    const edits = wrap(node, `${reader}.${name}(`, ")");
    const make = reader && curedBy(edits) ? code(`${reader}.${name}(${brief(node)})`) : undefined;
    return {
      advice: `A string is not a parser. Use one that reads it${make ? `: ${make}` : ""}.`,
      fix: make ? change(edits) : undefined,
    };
  }

  const ways = wrappers(scene, mismatch);
  const editsFor = ({ text, imports }: Phrase): Edit[] => [...wrap(node, `${text}(`, ")"), ...imports];
  const working = ways.filter((way) => curedBy(editsFor(way)));
  const holds = layer && !isVague(layer.inner) && fits(scene, got, layer.inner);
  const [way, rival] = working.length > 0 ? working : ways.filter(({ accepts }) => accepts);
  const form = (phrase: Phrase): string => code(`${phrase.text}(${brief(node)})`);
  // A value that is already at hand may be meant for one of the learner's own functions.
  const own = namesAt(scene, node)
    .filter(({ isImport }) => !isImport)
    .map(({ name, type }) => ({ text: name, type }));
  const steps =
    way && !ts.isCallExpression(node) && !ts.isLiteralExpression(node)
      ? converters(scene, own, got, needed).filter(
          ({ text }) => text !== way.text && !/^(pure|Just|Right)$/.test(text),
        )
      : [];
  if (way && steps.length > 0) {
    return {
      advice: `Pass it to a function that gives one, ${listed(
        steps.slice(0, 3).map(({ text }) => code(`${text}(${brief(node)})`)),
        "or",
      )}. If there is nothing more to do with it, wrap it: ${form(way)}.`,
    };
  }
  if (way && rival && !/Left|Failure/.test(rival.text))
    return {
      advice: `Wrap it in the case that you mean: ${listed((working.length > 0 ? working : [way, rival]).map(form), "or")}.`,
    };
  if (way && rival)
    return { advice: `Wrap it: ${form(way)} if it is the result, or ${form(rival)} if it is an error.` };
  // A value that was passed in, where an argument is needed, is more often the wrong argument than one to wrap.
  if (way && (!call || !ts.isIdentifier(node) || working.length > 0)) {
    return {
      advice: `That is a layer too few. Wrap it: ${form(way)}.`,
      fix: working.length > 0 && !(call && ts.isIdentifier(node)) ? change(editsFor(way)) : undefined,
    };
  }
  if (!holds || thatApply(scene, own, needed).length > 0) return undefined;
  const [literal] = buildersOf(scene, needed, node).filter((text) => text.includes("_"));
  return literal && !signatureOf(needed)
    ? {
        advice: `That is only what goes inside. Build the whole value round it: ${code(literal.replaceAll("_", "…"))}.`,
      }
    : undefined;
});
