import { fst, type Kind, type Monoidal, snd } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

type Pair<A = unknown> = readonly [A, unknown];

/**
 * The laws of a Monoidal functor: left and right identity, associativity and naturality. Functor's
 * laws are in `functorLaws`.
 *
 * @haskell unit ** v ≅ v; u ** unit ≅ u; u ** (v ** w) ≅ (u ** v) ** w; fmap (f *** g) (u ** v) = fmap f u ** fmap g v
 * @example
 * import { List, toMonoidal } from "lawful";
 * import { assertLaws, gen, monoidalLaws } from "lawful/laws";
 *
 * assertLaws(monoidalLaws(toMonoidal(List), { gen: gen.list })); // => undefined
 */
export function monoidalLaws<F extends Kind>(F: Monoidal<F>, subject: Subject<NoInfer<F>>): readonly Law[] {
  const { observe } = subject;
  const u = subject.gen(gen.value);
  const f = gen.fn(gen.value);

  return [
    law({
      name: "Monoidal left identity",
      statement: "fmap(snd, pair(unit, v)) should equal v",
      inputs: { v: u },
      got: ({ v }) => F.fmap(snd, F.pair(F.unit, v)),
      expected: ({ v }) => v,
      observe,
    }),
    law({
      name: "Monoidal right identity",
      statement: "fmap(fst, pair(u, unit)) should equal u",
      inputs: { u },
      got: ({ u }) => F.fmap(fst, F.pair(u, F.unit)),
      expected: ({ u }) => u,
      observe,
    }),
    law({
      name: "Monoidal associativity",
      statement: "pair(pair(u, v), w), with its tuples nested to the right, should equal pair(u, pair(v, w))",
      inputs: { u, v: u, w: u },
      got: ({ u, v, w }) => F.fmap(([[a, b], c]) => [a, [b, c]], F.pair<Pair, unknown>(F.pair(u, v), w)),
      expected: ({ u, v, w }) => F.pair(u, F.pair(v, w)),
      observe,
    }),
    law({
      name: "Monoidal naturality",
      statement: "pair(fmap(f, u), fmap(g, v)) should equal fmap(([a, b]) => [f(a), g(b)], pair(u, v))",
      inputs: { u, v: u, f, g: f },
      got: ({ u, v, f, g }) => F.pair(F.fmap(f, u), F.fmap(g, v)),
      expected: ({ u, v, f, g }) => F.fmap(([a, b]) => [f(a), g(b)], F.pair(u, v)),
      observe,
    }),
  ];
}
