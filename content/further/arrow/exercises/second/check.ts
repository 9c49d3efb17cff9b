import type { Arrow, Category, Kind2, Of2 } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { core, type LoggedKind, step } from "../../shared.ts";

type Basic<P extends Kind2> = Category<P> & Pick<Arrow<P>, "arr" | "first">;

export interface Answer {
  readonly second: <P extends Kind2>(
    P: Basic<P>,
  ) => <A, B, C>(f: Of2<P, A, B>) => Of2<P, readonly [C, A], readonly [C, B]>;
}

const P: Basic<LoggedKind> = { ...core, id: () => core.arr((a) => a) };

export default ({ second }: Answer): readonly Law[] => [
  law({
    name: "Only the second half",
    statement:
      "for an arrow that is not a function, second(f) on [c, a] should run f once, on a",
    inputs: { c: gen.value, a: gen.value, f: gen.fn(gen.value) },
    got: ({ c, a, f }): unknown => second(P)(step("f", f)).run([c, a]),
    expected: ({ c, a, f }) => ({ result: [c, f(a)], ran: ["f"] }),
  }),
];
