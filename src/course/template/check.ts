import { example, gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly double: (n: number) => number;
}

export default ({ double }: Answer): readonly Law[] => [
  law({
    name: "Halving undoes it",
    statement: "double(n) / 2 should equal n",
    inputs: { n: gen.int },
    got: ({ n }) => double(n) / 2,
    expected: ({ n }) => n,
  }),
  example("double(21)", () => double(21), 42),
];
