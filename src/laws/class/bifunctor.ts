import { type Bifunctor, id, type Kind2 } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject2 } from "../subject.ts";

/**
 * The laws of a Bifunctor: identity and composition, and that `first` and `second` agree with `bimap`.
 *
 * @haskell bimap id id = id; bimap (h . f) (k . g) = bimap h k . bimap f g
 * @example
 * import { eitherBifunctor } from "lawful";
 * import { assertLaws, bifunctorLaws, gen } from "lawful/laws";
 *
 * assertLaws(bifunctorLaws(eitherBifunctor, { gen: gen.either })); // => undefined
 */
export function bifunctorLaws<P extends Kind2>(
  P: Bifunctor<P>,
  subject: Subject2<NoInfer<P>>,
): readonly Law[] {
  const { observe } = subject;
  const p = subject.gen(gen.value, gen.value);
  const f = gen.fn(gen.value);

  return [
    law({
      name: "Bifunctor identity",
      statement: "bimap(x => x, x => x, p) should equal p",
      inputs: { p },
      got: ({ p }) => P.bimap(id<unknown>, id<unknown>, p),
      expected: ({ p }) => p,
      observe,
    }),
    law({
      name: "Bifunctor composition",
      statement: "bimap(h, k, bimap(f, g, p)) should equal bimap(x => h(f(x)), x => k(g(x)), p)",
      inputs: { p, f, g: f, h: f, k: f },
      got: ({ p, f, g, h, k }) => P.bimap(h, k, P.bimap(f, g, p)),
      expected: ({ p, f, g, h, k }) =>
        P.bimap(
          (x) => h(f(x)),
          (x) => k(g(x)),
          p,
        ),
      observe,
    }),
    law({
      name: "Bifunctor first",
      statement: "first(f, p) should equal bimap(f, x => x, p)",
      inputs: { p, f },
      got: ({ p, f }) => P.first(f, p),
      expected: ({ p, f }) => P.bimap(f, id<unknown>, p),
      observe,
    }),
    law({
      name: "Bifunctor second",
      statement: "second(g, p) should equal bimap(x => x, g, p)",
      inputs: { p, g: f },
      got: ({ p, g }) => P.second(g, p),
      expected: ({ p, g }) => P.bimap(id<unknown>, g, p),
      observe,
    }),
  ];
}
