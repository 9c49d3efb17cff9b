import { Just, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import type { Parser } from "../../shared.ts";
import { textOf } from "../../../shared.ts";

export interface Answer {
  readonly counted: Parser<string>;
}

const text = textOf(["a", ":", "1", " ", "\n"], 12);

export default ({ counted }: Answer): readonly Law[] => [
  law({
    name: "It reads as much as the length says",
    statement:
      'counted(text.length + ":" + text + rest) should be Just([text, rest])',
    inputs: { text, rest: text },
    got: ({ text, rest }) => counted(`${text.length}:${text}${rest}`),
    expected: ({ text, rest }) => Just([text, rest] as const),
  }),
  law({
    name: "All three parts are needed",
    statement:
      "counted(input) should fail without a number, a colon and enough text",
    inputs: {
      input: gen.oneOf([
        text.map((t) => `${t.length}x${t}`),
        text.map((t) => `${t.length + 1}:${t}`),
        text.map((t) => `:${t}`),
      ]),
    },
    got: ({ input }) => counted(input),
    expected: () => Nothing,
  }),
];
