import type { ArrowApply, Kind2, Of2 } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { P, step } from "../../shared.ts";

export interface Answer {
  readonly curried: <P extends Kind2>(
    P: ArrowApply<P>,
  ) => <A, B>() => Of2<P, A, Of2<P, Of2<P, A, B>, B>>;
}

export default ({ curried }: Answer): readonly Law[] => [
  law({
    name: "First a, and then f",
    statement:
      "for an arrow f that is not a function, the arrow made from a should run f once, on a",
    inputs: { a: gen.value, f: gen.fn(gen.value) },
    got: ({ a, f }) => curried(P)().run(a).result.run(step("f", f)),
    expected: ({ a, f }) => ({ result: f(a), ran: ["f"] }),
  }),
  law({
    name: "Each arrow keeps its own input",
    statement:
      "after making arrows from a and then b, the first should still run f on a",
    inputs: { a: gen.value, b: gen.value },
    got: ({ a, b }) => {
      const make = curried(P)();
      const fromA = make.run(a).result;
      make.run(b);
      return fromA.run(step("f", (x) => x)).result;
    },
    expected: ({ a }) => a,
  }),
];
