import type { Contravariant, Kind } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { ContravariantSubject } from "../subject.ts";

/**
 * The laws of a Contravariant functor: identity and composition.
 *
 * @haskell contramap id = id; contramap f . contramap g = contramap (g . f)
 * @example
 * import { Predicate } from "lawful";
 * import { assertLaws, contravariantLaws, gen } from "lawful/laws";
 *
 * assertLaws(contravariantLaws(Predicate, { gen: gen.fn(gen.boolean), run: (test, x) => test(x) })); // => undefined
 */
export function contravariantLaws<F extends Kind>(
  F: Contravariant<F>,
  subject: ContravariantSubject<NoInfer<F>>,
): readonly Law[] {
  const { gen: fa, run } = subject;
  const x = gen.value;
  const f = gen.fn(x);
  return [
    law({
      name: "Contravariant identity",
      statement: "contramap(a => a, fa) should equal fa on the input x",
      inputs: { fa, x },
      got: ({ fa, x }) =>
        run(
          F.contramap((a) => a, fa),
          x,
        ),
      expected: ({ fa, x }) => run(fa, x),
    }),
    law({
      name: "Contravariant composition",
      statement: "contramap(f, contramap(g, fa)) should equal contramap(a => g(f(a)), fa) on the input x",
      inputs: { fa, f, g: f, x },
      got: ({ fa, f, g, x }) => run(F.contramap(f, F.contramap(g, fa)), x),
      expected: ({ fa, f, g, x }) =>
        run(
          F.contramap((a) => g(f(a)), fa),
          x,
        ),
    }),
  ];
}
