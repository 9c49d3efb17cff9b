import {
  composeApplicative,
  fmapDefault,
  foldMapDefault,
  Identity,
  type Kind,
  listMonoid,
  type Of,
  stringMonoid,
  Sum,
  type Traversable,
  tupleMonad,
} from "../../core/index.ts";
import { accumulate } from "../../core/internal/accumulate.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/** A result with a log. The log shows which effects ran, how often, and in what order. */
type Logged<A> = readonly [string, A];

/** An effect whose result differs each time it runs. A log alone would miss an effect that is run twice. */
const numbering =
  (f: (a: unknown, call: number) => unknown) =>
  (a: unknown) =>
  (call: number): readonly [number, unknown] => [call + 1, f(a, call)];

/**
 * The laws of a Traversable: identity, composition and naturality, and that `fmap`, `foldMap` and
 * `sequenceA` agree with `traverse`. The effects are a log and a counter. Its superclasses' laws are in
 * `functorLaws` and `foldableLaws`.
 *
 * @haskell traverse Identity = Identity; traverse (Compose . fmap g . f) = Compose . fmap (traverse g) . traverse f; t . traverse f = traverse (t . f)
 * @example
 * import { List } from "lawful";
 * import { assertLaws, gen, traversableLaws } from "lawful/laws";
 *
 * assertLaws(traversableLaws(List, { gen: gen.list })); // => undefined
 */
export function traversableLaws<T extends Kind>(
  T: Traversable<T>,
  subject: Subject<NoInfer<T>>,
): readonly Law[] {
  const { observe = (ta: Of<T, unknown>): unknown => ta } = subject;
  const Log = tupleMonad(stringMonoid);
  const Counter = accumulate<number>();
  const ta = subject.gen(gen.value);
  const logged = gen.tuple(gen.elements(["a", "b", "c"]), gen.value);
  const f = gen.fn<Logged<unknown>>(logged);
  const observeLogged = (side: Logged<Of<T, unknown>>) => Log.fmap(observe, side);
  // It keeps `pure` and `ap`, as naturality requires, because the length of a joined log is a sum.
  const count = <A>([log, a]: Logged<A>): readonly [number, A] => [log.length, a];

  return [
    law({
      name: "Traversable identity",
      statement: "traverse(Identity)(Identity, ta) should equal Identity(ta)",
      inputs: { ta },
      got: ({ ta }) => T.traverse(Identity)(Identity, ta),
      expected: ({ ta }) => Identity(ta),
      observe: (side) => Identity.fmap(observe, side),
    }),
    law({
      name: "Traversable composition",
      statement:
        "traversing ta with f, which numbers its calls, and then with g should equal traversing once with a => fmap(g, f(a))",
      inputs: { ta, f: gen.fn(gen.value), g: f },
      got: ({ ta, f, g }) =>
        Counter.fmap((tb: Of<T, unknown>) => T.traverse(Log)(g, tb), T.traverse(Counter)(numbering(f), ta)),
      expected: ({ ta, f, g }) =>
        T.traverse(composeApplicative(Counter, Log))((a) => Counter.fmap(g, numbering(f)(a)), ta),
      observe: (side) => Counter.fmap(observeLogged, side)(0),
    }),
    law({
      name: "Traversable naturality",
      statement:
        "count(traverse(f, ta)) should equal traverse(a => count(f(a)), ta), where count turns a log into its length",
      inputs: { ta, f },
      got: ({ ta, f }) => count(T.traverse(Log)(f, ta)),
      expected: ({ ta, f }) => T.traverse(tupleMonad(Sum))((a) => count(f(a)), ta),
      observe: ([length, tb]) => [length, observe(tb)],
    }),
    law({
      name: "Traversable fmap",
      statement: "fmap(f, ta) should equal fmapDefault(f, ta), which uses traverse",
      inputs: { ta, f: gen.fn(gen.value) },
      got: ({ ta, f }) => T.fmap(f, ta),
      expected: ({ ta, f }) => fmapDefault(T)(f, ta),
      observe,
    }),
    law({
      name: "Traversable foldMap",
      statement: "foldMap(a => [a], ta) should equal foldMapDefault(a => [a], ta), which uses traverse",
      inputs: { ta },
      got: ({ ta }) => T.foldMap(listMonoid())((a) => [a], ta),
      expected: ({ ta }) => foldMapDefault(T)(listMonoid())((a) => [a], ta),
    }),
    law({
      name: "Traversable sequenceA",
      statement: "sequenceA(tfa) should equal traverse(x => x, tfa)",
      inputs: { tfa: subject.gen<Logged<unknown>>(logged) },
      got: ({ tfa }) => T.sequenceA(Log)(tfa),
      expected: ({ tfa }) => T.traverse(Log)((x) => x, tfa),
      observe: observeLogged,
    }),
  ];
}
