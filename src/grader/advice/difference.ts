import { equals, show } from "../../core/index.ts";
import { isObject, isSequence } from "../../core/internal/inspect.ts";
import { isOpaque, tagOf } from "../trace/write.ts";

/** Printing a counterexample has forced this many items of a lazy list, and one more might never come. */
const FORCED = 20;
const MAX_DEPTH = 40;

/** The place where two values first differ, such as `.value[2]`, and what each has there. */
export interface Difference {
  readonly path: string;
  readonly got: unknown;
  readonly expected: unknown;
}

/** A value between backticks, cut short. */
export function code(value: unknown): string {
  const text = show(value).replaceAll("`", "'");
  return `\`${text.length > 50 ? `${text.slice(0, 48)}…` : text}\``;
}

/** The items of an array, or of a lazy list that is known to end. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isObject(value) || !isSequence(value)) return undefined;
  const items: unknown[] = [];
  for (const item of value) if (items.push(item) > FORCED) return undefined;
  return items;
}

/** Whether a value is small, and all of it at hand, so that comparing it is sure to end soon. */
export const isFinite = (value: unknown): boolean => !/…|\[circular\]/.test(show(value));

export const sameItems = (as: readonly unknown[], bs: readonly unknown[]): boolean =>
  as.length === bs.length && as.every((a) => countOf(a, as) === countOf(a, bs));

export const countOf = (item: unknown, items: readonly unknown[]): number =>
  items.filter((other) => equals(item, other)).length;

/** The pairs of parts to compare, if two values have the same shape. */
function pairsOf({ path, got, expected }: Difference): readonly Difference[] {
  const [as, bs] = [itemsOf(got), itemsOf(expected)];
  if (as && bs) {
    if (as.length !== bs.length) return [];
    return as.map((a, index) => ({ path: `${path}[${index}]`, got: a, expected: bs[index] }));
  }
  if (!isObject(got) || !isObject(expected) || as || bs || isOpaque(got) || isOpaque(expected)) return [];
  const keys = Object.keys(expected);
  if (tagOf(got) !== tagOf(expected) || !sameItems(keys, Object.keys(got))) return [];
  return keys.map((key) => ({
    path: /^[a-z_]\w*$/i.test(key) ? `${path}.${key}` : `${path}[${show(key)}]`,
    got: got[key],
    expected: expected[key],
  }));
}

/** The whole of two unequal values, and then each part on the way down to their first difference. */
export function descend(got: unknown, expected: unknown): readonly Difference[] {
  const way: Difference[] = [];
  let next: Difference | undefined = { path: "", got, expected };
  while (next && way.push(next) < MAX_DEPTH)
    next = pairsOf(next).find((pair) => !equals(pair.got, pair.expected));
  return way;
}
