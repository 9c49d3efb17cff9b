import { gen, type Law, law } from "lawful/laws";
import { textOf } from "../../../shared.ts";

type Parser<A> = (input: string) => readonly (readonly [A, string])[];

export interface Answer {
  readonly alt: <A>(p: Parser<A>, q: Parser<A>) => Parser<A>;
  readonly bind: <A, B>(p: Parser<A>, next: (a: A) => Parser<B>) => Parser<B>;
}

const words = gen.list(gen.elements(["a", "aa", "b", "ab", ""]), 3);
const input = textOf(["a", "aa", "b"], 4);

const readings = gen.list(gen.tuple(gen.value, input), 3);

const anyOf =
  (words: readonly string[], before = ""): Parser<string> =>
  (input) =>
    words
      .filter((word) => input.startsWith(word))
      .map((word) => [before + word, input.slice(word.length)]);

export default ({ alt, bind }: Answer): readonly Law[] => [
  law({
    name: "alt keeps both sides",
    statement:
      "if p reads any word of xs, and q any of ys, alt(p, q)(input) should give the readings of p and then of q",
    inputs: { xs: words, ys: words, input },
    got: ({ xs, ys, input }) => alt(anyOf(xs), anyOf(ys))(input),
    expected: ({ xs, ys, input }) => anyOf([...xs, ...ys])(input),
  }),
  law({
    name: "bind follows every reading",
    statement:
      'reading a word of xs, then a word of ys, and joining them with "+" should find every way to begin input',
    inputs: { xs: words, ys: words, input },
    got: ({ xs, ys, input }) =>
      bind(anyOf(xs), (x) => anyOf(ys, `${x}+`))(input),
    expected: ({ xs, ys, input }) =>
      anyOf(xs)(input).flatMap(([x, rest]) => anyOf(ys, `${x}+`)(rest)),
  }),
  law({
    name: "Duplicates are kept",
    statement: "if p gives readings, alt(p, p) should give them all twice",
    inputs: { readings },
    got: ({ readings }) => {
      const p = () => readings;
      return alt(p, p)("");
    },
    expected: ({ readings }) => [...readings, ...readings],
  }),
  law({
    name: "Any result is a result",
    statement:
      "if p gives readings, bind(p, a => rest => [[a, rest]]) should give the same",
    inputs: { readings },
    got: ({ readings }) =>
      bind(
        () => readings,
        (a): Parser<unknown> =>
          (rest) => [[a, rest]],
      )(""),
    expected: ({ readings }) => readings,
  }),
];
