import { type Maybe, Right } from "lawful";
import * as E from "lawful/effect";
import { gen, type Law, law } from "lawful/laws";
import { type Program, run, Wallet } from "../../shared.ts";

export interface Answer {
  readonly firstThat: <A, B>(
    options: readonly Program<A>[],
    next: (a: A) => Program<B>,
  ) => Program<B>;
}

const M = E.effMonadPlus<E.State<number>>();
const empty: Program<never> = M.empty;
const offer = (fare: Maybe<number>): Program<number> =>
  fare.tag === "Just" ? M.pure(fare.value) : empty;
const pay = (fare: number): Program<string> =>
  M.bind(Wallet.get, (left) =>
    fare <= left
      ? M.fmap(() => `paid ${fare}`, Wallet.put(left - fare))
      : empty,
  );

const addOne: Program<undefined> = Wallet.modify((left) => left + 1);

export default ({ firstThat }: Answer): readonly Law[] => [
  law({
    name: "The first affordable fare",
    statement:
      "with an option for each of fares (Nothing gives up), and a next that pays, the first affordable one should be paid, once",
    inputs: {
      fares: gen.list(gen.maybe(gen.intBetween(1, 9)), 4),
      balance: gen.intBetween(0, 9),
    },
    got: ({ fares, balance }) =>
      run("OnEmptyRollback", balance, firstThat(fares.map(offer), pay)),
    expected: ({ fares, balance }) => {
      const [fare] = fares.flatMap((f) =>
        f.tag === "Just" && f.value <= balance ? [f.value] : [],
      );
      return fare === undefined
        ? { result: "gave up", left: balance }
        : { result: Right(`paid ${fare}`), left: balance - fare };
    },
  }),
  law({
    name: "Each option once",
    statement:
      "under OnEmptyKeep, with n options that each add 1 to the wallet and a next that gives up, the wallet should go from 0 to n",
    inputs: { n: gen.intBetween(0, 12) },
    got: ({ n }) =>
      run(
        "OnEmptyKeep",
        0,
        firstThat(
          Array.from({ length: n }, () => addOne),
          () => empty,
        ),
      ),
    expected: ({ n }) => ({ result: "gave up", left: n }),
  }),
  law({
    name: "It stops at the first that works",
    statement:
      "with n options that each add 1 to the wallet and a next that succeeds, the wallet should go from 0 to 1",
    inputs: { n: gen.intBetween(1, 4) },
    got: ({ n }) =>
      run(
        "OnEmptyKeep",
        0,
        firstThat(
          Array.from({ length: n }, () => addOne),
          () => M.pure("done"),
        ),
      ),
    expected: () => ({ result: Right("done"), left: 1 }),
  }),
];
