import { type ArrowApply, type Kind2, type Of2, show } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { P, step } from "../../shared.ts";

type Action<P extends Kind2, A> = Of2<P, undefined, A>;

export interface Answer {
  readonly pure: <P extends Kind2>(
    P: ArrowApply<P>,
  ) => <A>(a: A) => Action<P, A>;
  readonly bind: <P extends Kind2>(
    P: ArrowApply<P>,
  ) => <A, B>(m: Action<P, A>, k: (a: A) => Action<P, B>) => Action<P, B>;
}

export default ({ pure, bind }: Answer): readonly Law[] => [
  law({
    name: "pure",
    statement: "pure(a) should output a and run no steps",
    inputs: { a: gen.value },
    got: ({ a }) => pure(P)(a).run(undefined),
    expected: ({ a }) => ({ result: a, ran: [] }),
  }),
  law({
    name: "bind",
    statement:
      "if m outputs a and k(a) outputs b, bind(m, k) should run each once and output b",
    inputs: { a: gen.value, b: gen.value },
    got: ({ a, b }) =>
      bind(P)(
        step("m", () => a),
        (x) => step(`k(${show(x)})`, () => b),
      ).run(undefined),
    expected: ({ a, b }) => ({ result: b, ran: ["m", `k(${show(a)})`] }),
  }),
  law({
    name: "Actions take no input",
    statement:
      "if m outputs a, the action that k returns should still be run on undefined",
    inputs: { a: gen.value },
    got: ({ a }) =>
      bind(P)(
        step("m", () => a),
        () => step("k", (input) => input),
      ).run(undefined).result,
    expected: () => undefined,
  }),
];
