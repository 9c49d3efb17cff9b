// Each rule says something that is true of two unequal values. `it` is how the wrong one is called.
import { equals, show } from "../../core/index.ts";
import { isObject } from "../../core/internal/inspect.ts";
import { isData, tagOf } from "../trace/write.ts";
import { code, countOf, type Difference, itemsOf, sameItems } from "./difference.ts";

export type Rule = (difference: Difference, it: string) => string | false | undefined;

/** The layer that `outer` has around `inner`, if that is all it is. */
function layerAround(outer: unknown, inner: unknown): string | undefined {
  if (Array.isArray(outer)) {
    // `[[]]` beside `[]` is more likely an item too many.
    return outer.length === 1 && equals(outer[0], inner) && !equals(inner, []) ? "`[…]`" : undefined;
  }
  const tag = isObject(outer) && isData(outer) && tagOf(outer);
  return tag && equals(outer, { tag, value: inner }) ? `\`${tag}(…)\`` : undefined;
}

const layers: Rule = ({ got, expected }, it) => {
  const [extra, lacking] = [layerAround(got, expected), layerAround(expected, got)];
  if (extra)
    return `${it} is the expected value inside an extra ${extra}. Look for where that layer is added.`;
  return (
    lacking && `${it} lacks the ${lacking} around the expected value. Look for where it should be wrapped.`
  );
};

/** What is left of `longer` after taking out `shorter` in order, if it can be. */
function leftOver(longer: readonly unknown[], shorter: readonly unknown[]): readonly unknown[] {
  let matched = 0;
  const rest = longer.filter(
    (item) => !(matched < shorter.length && equals(item, shorter[matched]) && ++matched),
  );
  return matched === shorter.length ? rest : [];
}

const some = (items: readonly unknown[], how = ""): string =>
  items.length === 1
    ? `an item${how}, ${code(items[0])}`
    : `${items.length} items${how}, starting with ${code(items[0])}`;

const items: Rule = ({ got, expected }, it) => {
  const [as, bs] = [itemsOf(got), itemsOf(expected)];
  if (!as || !bs || equals(as, bs)) return undefined;
  const isReversed = equals([...as].reverse(), bs);
  // Lists with repeats, such as truth tables, often hold the same items by chance.
  if (isReversed || (sameItems(as, bs) && as.every((item) => countOf(item, as) === 1))) {
    const order = isReversed ? "reverse" : "another";
    return `${it} has the expected items in ${order} order. Look at what your code puts first.`;
  }
  if (bs.length > 0 && equals(as.flat(), bs)) {
    return `${it} has the expected items, but in arrays of their own. Join them into one array.`;
  }
  const [extra, missing] = [leftOver(as, bs), leftOver(bs, as)];
  if (missing.length > 0)
    return `${it} is missing ${some(missing)}. Find where your code should have added or kept that.`;
  if (extra.length > 0) {
    const isRepeat = extra.every((item) => countOf(item, bs) > 0);
    return `${it} ${isRepeat ? `repeats ${some(extra)}` : `has ${some(extra, " too many")}`}. Find where your code adds or keeps that.`;
  }
  return (
    as.length !== bs.length &&
    `${it} has a length of ${as.length}, and should have ${bs.length}. Follow this input through your code, and count what it adds.`
  );
};

const fields: Rule = ({ got, expected }, it) => {
  if (!isObject(got) || !isObject(expected) || !isData(got) || !isData(expected)) return undefined;
  if (Array.isArray(got) || Array.isArray(expected) || tagOf(got) !== tagOf(expected)) return undefined;
  const keys = (value: object): unknown[] =>
    value instanceof Map || value instanceof Set ? [...value.keys()] : Object.keys(value);
  const [as, bs] = [keys(got), keys(expected)];
  const [missing, extra] = [bs.filter((key) => !countOf(key, as)), as.filter((key) => !countOf(key, bs))];
  // Records with no field in common are two kinds of outcome, such as a result and an error.
  if (missing.length > 0 && extra.length > 0) return undefined;
  if (missing.length > 0)
    return `${it} is missing ${code(missing[0])}. Find where your code should have added or kept that.`;
  return (
    extra.length > 0 && `${it} should not have ${code(extra[0])}. Find where your code adds or keeps that.`
  );
};

const text: Rule = ({ got, expected }, it) => {
  if (typeof got !== "string" || typeof expected !== "string" || !got || !expected) return undefined;
  const [as, bs] = [[...got], [...expected]];
  if (as.length === bs.length && ((got + got).includes(expected) || equals([...as].reverse(), bs)))
    return `${it} has the expected characters in another order. Look at what your code puts first.`;
  const tail = (longer: string, shorter: string): string => code(longer.slice(shorter.length));
  if (expected.startsWith(got))
    return `${it} stops short of ${tail(expected, got)}. Find where your code should have added that.`;
  if (got.startsWith(expected))
    return `${it} ends with an extra ${tail(got, expected)}. Find where your code adds or keeps that.`;
  const same = as.findIndex((character, index) => character !== bs[index]);
  const rest = (characters: string[]): string => code(characters.slice(same).join(""));
  return (
    same >= 30 &&
    `${it} starts rightly, and then has ${rest(as)} in place of ${rest(bs)}. Find the code that makes that part.`
  );
};

const unfinished: Rule = ({ got, expected }, it) => {
  if (typeof got === "function" && typeof expected !== "function") {
    return `${it} is a function, where a value is expected. Look for a function that is returned or passed on without being called.`;
  }
  if (typeof got === "string" && /^\(?[\w$, ]*\)? ?=>/.test(got) && !show(expected).includes("=>")) {
    return `${it} holds the text of a function, so a function was used as a value. Look for a call that lacks some of its arguments.`;
  }
  return (
    typeof expected === "number" &&
    Number.isNaN(got) &&
    `${it} is \`NaN\`. Look for \`Number\` or arithmetic on something that is not a number, or for \`0 / 0\`.`
  );
};

export const shapeRules: readonly Rule[] = [unfinished, layers, items, fields, text];
