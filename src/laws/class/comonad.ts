import type { Comonad, Kind, Of } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a Comonad: left and right identity and associativity, and that `fmap` and `duplicate`
 * agree with `extend`. Functor's laws are in `functorLaws`.
 *
 * @haskell extend extract = id; extract . extend f = f; extend g . extend f = extend (g . extend f)
 * @example
 * import { NonEmpty } from "lawful";
 * import { assertLaws, comonadLaws, gen } from "lawful/laws";
 *
 * assertLaws(comonadLaws(NonEmpty, { gen: gen.nonEmpty })); // => undefined
 */
export function comonadLaws<W extends Kind>(W: Comonad<W>, subject: Subject<NoInfer<W>>): readonly Law[] {
  const { observe = (wa: Of<W, unknown>): unknown => wa } = subject;
  const w = subject.gen(gen.value);
  const f = gen.fn(gen.value);
  // A generated function tells its arguments apart by how they print, so it is shown plain data.
  const seeing = (f: (seen: unknown) => unknown) => (wa: Of<W, unknown>) => f(observe(wa));

  return [
    law({
      name: "Comonad left identity",
      statement: "extend(extract, w) should equal w",
      inputs: { w },
      got: ({ w }) => W.extend(W.extract, w),
      expected: ({ w }) => w,
      observe,
    }),
    law({
      name: "Comonad right identity",
      statement: "extract(extend(f, w)) should equal f(w)",
      inputs: { w, f },
      got: ({ w, f }) => W.extract(W.extend(seeing(f), w)),
      expected: ({ w, f }) => seeing(f)(w),
    }),
    law({
      name: "Comonad associativity",
      statement: "extend(g, extend(f, w)) should equal extend(v => g(extend(f, v)), w)",
      inputs: { w, f, g: f },
      got: ({ w, f, g }) => W.extend(seeing(g), W.extend(seeing(f), w)),
      expected: ({ w, f, g }) => W.extend((v) => seeing(g)(W.extend(seeing(f), v)), w),
      observe,
    }),
    law({
      name: "Comonad fmap",
      statement: "fmap(f, w) should equal extend(v => f(extract(v)), w)",
      inputs: { w, f },
      got: ({ w, f }) => W.fmap(f, w),
      expected: ({ w, f }) => W.extend((v) => f(W.extract(v)), w),
      observe,
    }),
    law({
      name: "Comonad duplicate",
      statement: "duplicate(w) should equal extend(v => v, w)",
      inputs: { w },
      got: ({ w }) => W.duplicate(w),
      expected: ({ w }) => W.extend((v) => v, w),
      observe: (nested) => observe(W.fmap(observe, nested)),
    }),
  ];
}
