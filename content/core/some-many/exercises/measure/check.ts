import { Just, type NonEmpty, Nothing } from "lawful";
import { example, gen, type Law, law } from "lawful/laws";
import type { Scan } from "../../shared.ts";

export interface Answer {
  readonly measure: Scan<{ readonly amount: number; readonly unit: string }>;
}

const run = (characters: NonEmpty<string>) =>
  gen.list(gen.elements(characters), 3).map((cs) => cs.join(""));

const text = gen
  .tuple(
    run(["4", "0", "9"]),
    run([" ", " ", " ", "\t"]),
    run(["k", "g", "m"]),
    run(["!", "7", " ", "K"]),
  )
  .map((parts) => parts.join(""));

export default ({ measure }: Answer): readonly Law[] => [
  example(
    'measure("42 kg!")',
    () => measure("42 kg!"),
    Just([{ amount: 42, unit: "kg" }, "!"] as const),
  ),
  law({
    name: "Digits, spaces, letters",
    statement:
      "measure(text) should read one or more digits, zero or more spaces and one or more lower-case letters, or else give Nothing",
    inputs: { text },
    got: ({ text }) => measure(text),
    expected: ({ text }) => {
      const [, digits, unit, rest = ""] =
        /^(\d+) *([a-z]+)(.*)$/.exec(text) ?? [];
      return unit
        ? Just([{ amount: Number(digits), unit }, rest] as const)
        : Nothing;
    },
  }),
  example('measure(" 42 kg")', () => measure(" 42 kg"), Nothing),
];
