import { Just, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import type { Parser } from "../../shared.ts";
import { textOf } from "../../../shared.ts";

export interface Answer {
  readonly literal: (word: string) => Parser<string>;
}

const word = gen.elements(["ab", "a", "b.a", " a", ".", ""]);

export default ({ literal }: Answer): readonly Law[] => [
  law({
    name: "It reads the word",
    statement: "literal(word)(word + rest) should be Just([word, rest])",
    inputs: { word, rest: gen.string },
    got: ({ word, rest }) => literal(word)(word + rest),
    expected: ({ word, rest }) => Just([word, rest] as const),
  }),
  law({
    name: "It looks only at the front",
    statement: "literal(word)(input) should fail unless input begins with word",
    inputs: { word, input: textOf(["a", "b", ".", " ", "A"], 6) },
    got: ({ word, input }) => literal(word)(input),
    expected: ({ word, input }) =>
      input.startsWith(word)
        ? Just([word, input.slice(word.length)] as const)
        : Nothing,
  }),
];
