import type { ArrowZero, Kind2 } from "../../core/index.ts";
import { arrowLaw } from "../internal/arrow-law.ts";
import type { Law } from "../law.ts";
import type { ArrowSubject } from "../subject.ts";

/**
 * The law of an ArrowZero: nothing runs after a failure. Haskell's documentation states none; this is
 * MonadPlus's left zero, for arrows. Arrow's laws are in `arrowLaws`.
 *
 * @haskell zeroArrow >>> f = zeroArrow
 * @example
 * import { kleisliArrowPlus, List } from "lawful";
 * import { arrowZeroLaws, assertLaws, gen } from "lawful/laws";
 *
 * assertLaws(arrowZeroLaws(kleisliArrowPlus(List), { gen: gen.fn(gen.list(gen.int)), input: gen.int, run: (f, x) => f(x) })); // => undefined
 */
export function arrowZeroLaws<P extends Kind2, A>(
  P: ArrowZero<P>,
  subject: ArrowSubject<NoInfer<P>, A>,
): readonly Law[] {
  const { gen: f, input } = subject;
  const equation = arrowLaw(subject);

  return [
    equation({
      name: "ArrowZero left zero",
      sides: ["compose(f, zeroArrow())", "zeroArrow()"],
      inputs: { f },
      on: input,
      got: ({ f }) => P.compose(f, P.zeroArrow<A, A>()),
      expected: () => P.zeroArrow(),
    }),
  ];
}
