import {
  type Alternative,
  Just,
  type Kind,
  Maybe,
  monadPlus,
  Nothing,
  type Of,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";
import * as P from "lawful/parser";
import { textOf } from "../../../shared.ts";

export interface Answer {
  readonly sepBy: <F extends Kind>(
    F: Alternative<F>,
  ) => <A>(p: Of<F, A>, sep: Of<F, unknown>) => Of<F, readonly A[]>;
}

type Plain<A> = (input: string) => Maybe<readonly [A, string]>;

interface PlainKind extends Kind {
  readonly type: Plain<this["A"]>;
}

const Plain = monadPlus<PlainKind>({
  pure: (a) => (input) => Just([a, input]),
  bind: (p, next) => (input) =>
    Maybe.bind(p(input), ([a, rest]) => next(a)(rest)),
  empty: () => Nothing,
  alt: (p, q) => (input) => Maybe.alt(p(input), q(input)),
});

const one =
  (pattern: RegExp): Plain<string> =>
  (input) =>
    pattern.test(input) ? Just([input.charAt(0), input.slice(1)]) : Nothing;

export default ({ sepBy }: Answer): readonly Law[] => [
  law({
    name: "Items with commas between",
    statement:
      'sepBy(P.Parser)(decimal, char(",")) should read items.join(",")',
    inputs: { items: gen.list(gen.intBetween(0, 99)) },
    got: ({ items }) =>
      P.parseMaybe(
        sepBy(P.Parser)<number>(P.decimal, P.char(",")),
        items.join(","),
      ),
    expected: ({ items }) => Just(items),
  }),
  law({
    name: "It stops where the list does",
    statement:
      "with the last chapter's parser, sepBy(letter, comma) should read the list at the front of input and leave the rest",
    inputs: { input: textOf(["a", "b,", ",", "c,", "!"], 5) },
    got: ({ input }) => sepBy(Plain)<string>(one(/^[a-z]/), one(/^,/))(input),
    expected: ({ input }) => {
      const list = /^[a-z](,[a-z])*/.exec(input)?.[0] ?? "";
      return Just([
        list ? list.split(",") : [],
        input.slice(list.length),
      ] as const);
    },
  }),
  law({
    name: "Items may be lists",
    statement:
      'sepBy(P.Parser)(some(digitChar), char(",")) should give one list for each number in text',
    inputs: {
      text: gen.nonEmpty(gen.intBetween(0, 99)).map((ns) => ns.join(",")),
    },
    got: ({ text }) =>
      P.parseMaybe(
        sepBy(P.Parser)<readonly string[]>(P.some(P.digitChar), P.char(",")),
        text,
      ),
    expected: ({ text }) => Just(text.split(",").map((digits) => [...digits])),
  }),
];
