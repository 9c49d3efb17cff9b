import { Right } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { type Program, run } from "../../shared.ts";

export interface Answer {
  readonly spend: (cost: number) => Program<number>;
}

const amount = gen.intBetween(0, 9);

export default ({ spend }: Answer): readonly Law[] => [
  law({
    name: "Under OnEmptyKeep",
    statement:
      "spend(cost) should take cost from balance, or give up and take nothing",
    inputs: { balance: amount, cost: amount },
    got: ({ balance, cost }) => run("OnEmptyKeep", balance, spend(cost)),
    expected: ({ balance, cost }) =>
      cost <= balance
        ? { result: Right(balance - cost), left: balance - cost }
        : { result: "gave up", left: balance },
  }),
];
