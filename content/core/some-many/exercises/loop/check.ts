import { Just, Maybe, Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { type Scan, textOf } from "../../shared.ts";

export interface Answer {
  readonly many: <A>(v: Scan<A>) => Scan<readonly A[]>;
}

/** Reads one digit, and gives up on a loop that is getting nowhere. */
function digit(fuel: number): Scan<number> {
  return (text) => {
    if (fuel-- < 0)
      throw new Error(
        "many keeps running v. Is it given the text that is left?",
      );
    return /\d/.test(text.charAt(0))
      ? Just([Number(text.charAt(0)), text.slice(1)])
      : Nothing;
  };
}

function leadingDigits(text: string): ReturnType<Scan<readonly number[]>> {
  const rest = text.replace(/^\d*/, "");
  return Just([
    Array.from(text.slice(0, text.length - rest.length), Number),
    rest,
  ]);
}

const text = textOf(["0", "1", "2", "x"]);
const LONG = 100_000;

export default ({ many }: Answer): readonly Law[] => [
  law({
    name: "Every item, then the rest",
    statement:
      "many(digit)(text) should give the digits at the start, and the text after them",
    inputs: { text },
    got: ({ text }) => many(digit(100))(text),
    expected: ({ text }) => leadingDigits(text),
  }),
  law({
    name: "Each run starts afresh",
    statement:
      "the same many(digit), run on first and then on second, should give two answers that share no results",
    inputs: { first: text, second: text },
    got: ({ first, second }) => {
      const digits = many(digit(100));
      return [digits(first), digits(second)];
    },
    expected: ({ first, second }) => [
      leadingDigits(first),
      leadingDigits(second),
    ],
  }),
  law({
    name: "Whatever v gives",
    statement:
      'if v reads "ab" and gives a, then many(v)("abab!") should give a twice',
    inputs: { a: gen.value },
    got: ({ a }) => {
      const counted = digit(100);
      return many((text) =>
        Maybe.fmap(
          () => [a, text.slice(2)] as const,
          counted(text.startsWith("ab") ? "0" : ""),
        ),
      )("abab!");
    },
    expected: ({ a }) => Just([[a, a], "!"] as const),
  }),
  law({
    name: "Long input",
    statement:
      "many(digit), run on 100,000 digits, should give that many results",
    inputs: {},
    got: () =>
      Maybe.fmap(
        ([results]) => results.length,
        many(digit(3 * LONG))("7".repeat(LONG)),
      ),
    expected: () => Just(LONG),
  }),
];
