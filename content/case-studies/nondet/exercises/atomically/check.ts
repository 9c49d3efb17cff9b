import { Right } from "lawful";
import * as E from "lawful/effect";
import { gen, type Law, law } from "lawful/laws";
import { type Program, run, Wallet } from "../../shared.ts";

export interface Answer {
  readonly atomically: <A>(m: Program<A>) => Program<A>;
}

const M = E.effMonadPlus<E.State<number>>();
const add = (n: number) => Wallet.modify((left) => left + n);
const inputs = { balance: gen.int, n: gen.int };

export default ({ atomically }: Answer): readonly Law[] => [
  law({
    name: "Giving up",
    statement:
      "if m adds n and gives up, atomically(m) should give up with the balance restored",
    inputs,
    got: ({ balance, n }) =>
      run("OnEmptyKeep", balance, atomically(M.apSecond(add(n), M.empty))),
    expected: ({ balance }) => ({ result: "gave up", left: balance }),
  }),
  law({
    name: "Succeeding",
    statement:
      "if m adds n and returns a, atomically(m) should do just the same",
    inputs: { ...inputs, a: gen.value },
    got: ({ balance, n, a }) =>
      run("OnEmptyKeep", balance, atomically(M.apSecond(add(n), M.pure(a)))),
    expected: ({ balance, n, a }) => ({ result: Right(a), left: balance + n }),
  }),
  law({
    name: "Running it again",
    statement:
      "if atomically(m) gives up, n is added, and it gives up again, the added n should remain",
    inputs,
    got: ({ balance, n }) => {
      const attempt = atomically(M.apSecond(add(1), M.empty));
      return run(
        "OnEmptyKeep",
        balance,
        M.alt(attempt, M.apSecond(add(n), attempt)),
      );
    },
    expected: ({ balance, n }) => ({ result: "gave up", left: balance + n }),
  }),
  law({
    name: "Only once",
    statement: "m should run once, whether or not it succeeds",
    inputs: { succeeds: gen.boolean },
    got: ({ succeeds }) => {
      let runs = 0;
      const m = M.bind(Wallet.get, (): Program<number> => {
        runs++;
        return succeeds ? M.pure(0) : M.empty;
      });
      run("OnEmptyKeep", 0, atomically(m));
      return { runs };
    },
    expected: () => ({ runs: 1 }),
  }),
];
