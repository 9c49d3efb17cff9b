import { gen, type Law, law } from "lawful/laws";
import { type Three, toTruthTable } from "lawful/three";
import { trees } from "../../shared.ts";

export interface Answer {
  readonly average: (tree: Three<number>) => number;
}

export default ({ average }: Answer): readonly Law[] => [
  law({
    name: "Every row counts once",
    statement: "average(tree) should be the mean of the tree's truth table",
    inputs: { tree: trees(gen.intBetween(0, 40)) },
    got: ({ tree }) => average(tree),
    expected: ({ tree }) =>
      toTruthTable(3, tree).reduce((a, b) => a + b, 0) / 8,
  }),
];
