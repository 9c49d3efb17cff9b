import type { Applicative, Kind } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

type Unary = (x: unknown) => unknown;

const curriedCompose = (g: Unary) => (f: Unary) => (x: unknown) => g(f(x));

/**
 * The laws of an Applicative: identity, homomorphism, interchange and composition, and that the other
 * members agree with `pure` and `ap`. Functor's laws are in `functorLaws`.
 *
 * @haskell pure id <*> v = v; pure f <*> pure x = pure (f x); u <*> pure y = pure ($ y) <*> u; pure (.) <*> u <*> v <*> w = u <*> (v <*> w)
 * @example
 * import { Maybe } from "lawful";
 * import { applicativeLaws, assertLaws, gen } from "lawful/laws";
 *
 * assertLaws(applicativeLaws(Maybe, { gen: gen.maybe })); // => undefined
 */
export function applicativeLaws<F extends Kind>(
  F: Applicative<F>,
  subject: Subject<NoInfer<F>>,
): readonly Law[] {
  const { observe } = subject;
  const x = gen.value;
  const f = gen.fn(x);
  const fa = subject.gen(x);
  const u = subject.gen<Unary>(f);
  return [
    law({
      name: "Applicative identity",
      statement: "ap(pure(x => x), v) should equal v",
      inputs: { v: fa },
      got: ({ v }) =>
        F.ap(
          F.pure<Unary>((x) => x),
          v,
        ),
      expected: ({ v }) => v,
      observe,
    }),
    law({
      name: "Applicative homomorphism",
      statement: "ap(pure(f), pure(x)) should equal pure(f(x))",
      inputs: { f, x },
      got: ({ f, x }) => F.ap(F.pure(f), F.pure(x)),
      expected: ({ f, x }) => F.pure(f(x)),
      observe,
    }),
    law({
      name: "Applicative interchange",
      statement: "ap(u, pure(y)) should equal ap(pure(f => f(y)), u)",
      inputs: { u, y: x },
      got: ({ u, y }) => F.ap(u, F.pure(y)),
      expected: ({ u, y }) =>
        F.ap(
          F.pure((f: Unary) => f(y)),
          u,
        ),
      observe,
    }),
    law({
      name: "Applicative composition",
      statement: "ap(ap(ap(pure(g => f => x => g(f(x))), u), v), w) should equal ap(u, ap(v, w))",
      inputs: { u, v: u, w: fa },
      got: ({ u, v, w }) => F.ap(F.ap(F.ap(F.pure(curriedCompose), u), v), w),
      expected: ({ u, v, w }) => F.ap(u, F.ap(v, w)),
      observe,
    }),
    law({
      name: "Applicative fmap",
      statement: "fmap(f, fa) should equal ap(pure(f), fa)",
      inputs: { f, fa },
      got: ({ f, fa }) => F.fmap(f, fa),
      expected: ({ f, fa }) => F.ap(F.pure(f), fa),
      observe,
    }),
    law({
      name: "Applicative liftA2",
      statement: "liftA2(f, fa, fb) should equal ap(fmap(a => b => f(a, b), fa), fb)",
      inputs: { f, fa, fb: fa },
      got: ({ f, fa, fb }) => F.liftA2(f, fa, fb),
      expected: ({ f, fa, fb }) =>
        F.ap(
          F.fmap<unknown, Unary>((a) => (b) => f(a, b), fa),
          fb,
        ),
      observe,
    }),
    law({
      name: "Applicative liftA2Lazy",
      statement: "liftA2Lazy(f, fa, () => fb) should equal liftA2(f, fa, fb)",
      inputs: { f, fa, fb: fa },
      got: ({ f, fa, fb }) => F.liftA2Lazy(f, fa, () => fb),
      expected: ({ f, fa, fb }) => F.liftA2(f, fa, fb),
      observe,
    }),
    law({
      name: "Applicative apFirst",
      statement: "apFirst(fa, fb) should equal liftA2((a, b) => a, fa, fb)",
      inputs: { fa, fb: fa },
      got: ({ fa, fb }) => F.apFirst(fa, fb),
      expected: ({ fa, fb }) => F.liftA2((a) => a, fa, fb),
      observe,
    }),
    law({
      name: "Applicative apSecond",
      statement: "apSecond(fa, fb) should equal liftA2((a, b) => b, fa, fb)",
      inputs: { fa, fb: fa },
      got: ({ fa, fb }) => F.apSecond(fa, fb),
      expected: ({ fa, fb }) => F.liftA2((_, b) => b, fa, fb),
      observe,
    }),
  ];
}
