import { Just, Maybe } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { literal, type Parser } from "../../shared.ts";
import { textOf } from "../../../shared.ts";

export interface Answer {
  readonly liftA2: <A, B, C>(
    f: (a: A, b: B) => C,
    p: Parser<A>,
    q: Parser<B>,
  ) => Parser<C>;
}

const word = gen.elements(["a", "b", "ab", "aa", ""]);
const pair = (a: string, b: string) => [a, b];

export default ({ liftA2 }: Answer): readonly Law[] => [
  law({
    name: "One after the other",
    statement:
      "liftA2(f, literal(x), literal(y)) should read x + y and leave rest",
    inputs: { x: word, y: word, rest: word, f: gen.fn(gen.value) },
    got: ({ x, y, rest, f }) => liftA2(f, literal(x), literal(y))(x + y + rest),
    expected: ({ x, y, rest, f }) => Just([f(x, y), rest] as const),
  }),
  law({
    name: "Both must succeed",
    statement:
      "liftA2(pair, literal(x), literal(y)) should succeed only if input begins with x + y",
    inputs: { x: word, y: word, input: textOf(["a", "b"], 5) },
    got: ({ x, y, input }) => liftA2(pair, literal(x), literal(y))(input),
    expected: ({ x, y, input }) =>
      Maybe.fmap(
        ([, rest]) => [pair(x, y), rest] as const,
        literal(x + y)(input),
      ),
  }),
];
