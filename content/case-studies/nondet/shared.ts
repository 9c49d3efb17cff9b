import * as E from "lawful/effect";

export type Program<A> = E.Eff<E.State<number> | E.NonDet, A>;

export const Wallet = E.State<number>();

// Learners see this in "Try this input", which is shorter with it on one line.
// prettier-ignore
export function run(policy: E.OnEmptyPolicy, balance: number, m: Program<unknown>) {
  const [result, left] = E.runPureEff(
    E.runStateLocal(Wallet)(balance, E.runNonDet(policy, m)),
  );
  const outcome: unknown = result.tag === "Left" ? "gave up" : result;
  return { result: outcome, left };
}
