import { Right } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { type Program, run } from "../../shared.ts";

export interface Answer {
  readonly rollsBack: Program<boolean>;
}

// Any fixed marker fails when it is the balance, so the likely ones are tried.
const markers = gen.elements([
  42, 99, 100, 123, 999, 1000, 9999, 12345, 999999, -999,
]);
const balances = [gen.oneOf([gen.intBetween(-2, 2), gen.int]), markers];

export default ({ rollsBack }: Answer): readonly Law[] =>
  (["OnEmptyKeep", "OnEmptyRollback"] as const).flatMap((policy) => {
    const answer = policy === "OnEmptyRollback";
    return balances.map((balance) =>
      law({
        name: `Under ${policy}`,
        statement: `rollsBack should return ${answer} and leave balance as it was`,
        inputs: { balance },
        got: ({ balance }) => run(policy, balance, rollsBack),
        expected: ({ balance }) => ({ result: Right(answer), left: balance }),
      }),
    );
  });
