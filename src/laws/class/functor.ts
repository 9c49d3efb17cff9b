import type { Functor, Kind } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a Functor: identity and composition.
 *
 * @haskell fmap id = id; fmap (g . f) = fmap g . fmap f
 * @example
 * import { functor, type ListKind } from "lawful";
 * import { checkLaws, functorLaws, gen } from "lawful/laws";
 *
 * const Forgetful = functor<ListKind>({ fmap: () => [] });
 * const [identity] = checkLaws(functorLaws(Forgetful, { gen: gen.list }));
 * identity?.counterexample?.inputs; // => [{ name: "fa", value: "[0]" }]
 */
export function functorLaws<F extends Kind>(F: Functor<F>, subject: Subject<NoInfer<F>>): readonly Law[] {
  const { observe } = subject;
  const fa = subject.gen(gen.value);
  const f = gen.fn(gen.value);
  return [
    law({
      name: "Functor identity",
      statement: "fmap(x => x, fa) should equal fa",
      inputs: { fa },
      got: ({ fa }) => F.fmap((x) => x, fa),
      expected: ({ fa }) => fa,
      observe,
    }),
    law({
      name: "Functor composition",
      statement: "fmap(g, fmap(f, fa)) should equal fmap(x => g(f(x)), fa)",
      inputs: { fa, f, g: f },
      got: ({ fa, f, g }) => F.fmap(g, F.fmap(f, fa)),
      expected: ({ fa, f, g }) => F.fmap((x) => g(f(x)), fa),
      observe,
    }),
  ];
}
