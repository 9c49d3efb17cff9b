import type { Maybe } from "lawful";
import { type NonEmpty } from "lawful";
import { gen } from "lawful/laws";

export type Scan<A> = (text: string) => Maybe<readonly [A, string]>;

export const textOf = (characters: NonEmpty<string>) =>
  gen.list(gen.elements(characters), 6).map((cs) => cs.join(""));
