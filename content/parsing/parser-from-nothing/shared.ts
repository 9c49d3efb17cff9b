import type { Maybe } from "lawful";
import { Just, Nothing } from "lawful";

export type Parser<A> = (input: string) => Maybe<readonly [A, string]>;

export const literal =
  (word: string): Parser<string> =>
  (input) =>
    input.startsWith(word) ? Just([word, input.slice(word.length)]) : Nothing;
