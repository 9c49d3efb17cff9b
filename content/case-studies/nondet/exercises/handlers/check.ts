import { Do, guard, listMonoid } from "lawful";
import * as E from "lawful/effect";
import { gen, type Law, law } from "lawful/laws";
import { Wallet } from "../../shared.ts";

type Effects = E.State<number> | E.Writer<readonly string[]> | E.NonDet;

const Log = E.Writer(listMonoid<string>());

export interface Answer {
  readonly audit: (
    balance: number,
    booking: E.Eff<Effects, string>,
  ) => {
    readonly booked: boolean;
    readonly left: number;
    readonly log: readonly string[];
  };
}

const M = E.effMonadPlus<Effects>();
const plan = gen.record({ cost: gen.intBetween(1, 50), succeeds: gen.boolean });

const attempt = (
  name: string,
  { cost, succeeds }: { cost: number; succeeds: boolean },
) =>
  Do(M, function* ($) {
    yield* $(Log.tell([name]));
    yield* $(Wallet.modify((left) => left - cost));
    yield* $(guard(M)(succeeds));
    return name;
  });

export default ({ audit }: Answer): readonly Law[] => [
  law({
    name: "Two plans",
    statement:
      "trying train and then coach should log each one tried, and charge only for a success",
    inputs: { balance: gen.intBetween(100, 200), train: plan, coach: plan },
    got: ({ balance, train, coach }) => {
      const { booked, left, log } = audit(
        balance,
        M.alt(attempt("train", train), attempt("coach", coach)),
      );
      return { booked, left, log };
    },
    expected: ({ balance, train, coach }) => {
      const taken = [train, coach].find(({ succeeds }) => succeeds);
      return {
        booked: taken !== undefined,
        left: balance - (taken?.cost ?? 0),
        log: train.succeeds ? ["train"] : ["train", "coach"],
      };
    },
  }),
];
