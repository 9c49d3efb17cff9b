import { Just, type Maybe, type NonEmpty, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";

type Parser<A> = (input: string) => Maybe<readonly [A, string]>;

export interface Answer {
  readonly counted: Parser<string>;
}

const textOf = (pieces: NonEmpty<string>, most: number) =>
  gen.list(gen.elements(pieces), most).map((parts) => parts.join(""));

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
