// The parts that sentences are made of. Code goes between backticks.
import ts from "typescript";
import type { Scene } from "./scene.ts";
import { isDictionary, resultOf, signatureOf } from "./shapes.ts";
import { isLambda } from "./tree.ts";
import { writeType } from "./write-type.ts";

const MAX_QUOTE = 36;
const MAX_TYPE = 100;

export const code = (text: string): string => `\`${text.replaceAll("`", "'")}\``;

const isShort = (text: string): boolean => text.length <= MAX_QUOTE && !/[\n`]/.test(text);

/** The text of a node if it is short enough to stand in a sentence, or else `…`. */
export function brief(node: ts.Node): string {
  const text = node.getText();
  if (isShort(text)) return text;
  return ts.isCallExpression(node) && isShort(node.expression.getText())
    ? `${node.expression.getText()}(…)`
    : "…";
}

export function quote(node: ts.Node): string {
  if (brief(node) !== "…") return code(brief(node));
  return isLambda(node) ? "this function" : "this";
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function typeText(scene: Scene, type: ts.Type): string {
  const text = writeType(scene, type);
  return text.length > MAX_TYPE ? `${text.slice(0, MAX_TYPE).replace(/\w*$/, "")}…` : text;
}

/** A word with "a" or "an", by its sound. A lone capital is read as a letter. */
export const withArticle = (text: string): string =>
  `${/^([AEFHILMNORSX](?![a-z])|[aeioAEIO]|un[^i])/.test(text) ? "an" : "a"} ${code(text)}`;

/** "a `Maybe<A>`", "an `A`", "a function `(a: A) => B`". */
export function a(scene: Scene, type: ts.Type): string {
  const text = typeText(scene, type);
  if (/^(readonly )?(never\[\]|\[\])$/.test(text)) return "an empty list";
  if (/^(undefined|null|unknown|never|true|false)$|^(-?\d|")/.test(text)) return code(text);
  if (text === "void") return "nothing";
  if (isDictionary(scene, type) && /[&{]/.test(text)) return "a dictionary";
  if (isDictionary(scene, type) && /<(Kind2?|unknown)>$/.test(text))
    return `${withArticle(text.replace(/<.*/, ""))} dictionary`;
  const result = resultOf(type);
  if (result && isDictionary(scene, result) && /^[(<]/.test(text))
    return "a function that makes a dictionary";
  if (signatureOf(type) && /^[(<]/.test(text)) return `a function ${code(text)}`;
  return withArticle(text);
}

/** The same for what was found, where `"sold out"` is better called a string. */
export const aFound = (scene: Scene, type: ts.Type): string =>
  a(scene, scene.checker.getBaseTypeOfLiteralType(type));

export function listed(items: readonly string[], joiner: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

export const ordinal = (index: number): string =>
  ["first", "second", "third", "fourth", "fifth"][index] ?? "last";

export const counted = (count: number, noun: string): string =>
  `${["no", "one", "two", "three", "four", "five"][count] ?? count} ${noun}${count === 1 ? "" : "s"}`;

/** The candidates that a word could be a slip of the fingers for, nearest first. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  const limit = word.length < 3 ? 0 : word.length < 6 ? 1 : 2;
  return [...new Set(candidates)]
    .filter((candidate) => candidate !== word && Math.abs(candidate.length - word.length) <= limit)
    .map((candidate) => ({ candidate, gap: distance(word.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ gap }) => gap <= limit)
    .sort((x, y) => x.gap - y.gap)
    .map(({ candidate }) => candidate);
}

/** Letters to add, drop, change or swap with a neighbour. */
function distance(x: string, y: string): number {
  const rows = [Array.from({ length: y.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= x.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= y.length; j++) {
      const swapped = x[i - 1] === y[j - 2] && x[i - 2] === y[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(
        Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(x[i - 1] !== y[j - 1]),
          swapped,
        ),
      );
    }
  }
  return at(x.length, y.length);
}
