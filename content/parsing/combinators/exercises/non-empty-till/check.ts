import { Maybe, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import * as P from "lawful/parser";
import { textOf } from "../../../shared.ts";

export interface Answer {
  readonly nonEmptyTill: <A>(
    p: P.Parser<A>,
    end: P.Parser<unknown>,
  ) => P.Parser<readonly A[]>;
}

const run = (p: P.Parser<readonly unknown[]>, text: string) =>
  P.parseMaybe(
    P.liftA2((items, rest) => ({ items, rest }), p, P.takeRest),
    text,
  );

export default ({ nonEmptyTill }: Answer): readonly Law[] => [
  ...Object.entries<P.Parser<unknown>>({
    anySingle: P.anySingle,
    letterChar: P.letterChar,
    decimal: P.decimal,
  }).map(([name, p]) =>
    law({
      name: "manyTill, but never empty",
      statement: `nonEmptyTill(${name}, string(end)) should read text as manyTill does, and fail if that finds no items`,
      inputs: {
        end: gen.elements([".", "ab"]),
        text: textOf([".", "a", "ab", "c", "0."], 6),
      },
      got: ({ end, text }) => run(nonEmptyTill(p, P.string(end)), text),
      expected: ({ end, text }) =>
        Maybe.bind(run(P.manyTill(p, P.string(end)), text), (read) =>
          read.items.length > 0 ? Maybe.pure(read) : Nothing,
        ),
    }),
  ),
  law({
    name: "It fails as manyTill fails",
    statement:
      'if nonEmptyTill(anySingle, char(".")) consumes text and finds no end, alt should not try another parser',
    inputs: { text: gen.elements(["a", "abc"]) },
    got: ({ text }) =>
      run(P.alt(nonEmptyTill(P.anySingle, P.char(".")), P.pure([])), text),
    expected: () => Nothing,
  }),
];
