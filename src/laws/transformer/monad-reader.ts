import type { Kind, MonadReader } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Gen, type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadReader: `ask` only looks, and `local` changes what its own part sees and no more.
 *
 * @haskell ask >> m = m; local f ask = asks f; local f . local g = local (g . f)
 * @example
 * import { Fn } from "lawful";
 * import { assertLaws, gen, monadReaderLaws } from "lawful/laws";
 *
 * const laws = monadReaderLaws(Fn<number>(), { gen: gen.fn, observe: (f) => [f(0), f(1)] }, gen.int);
 * assertLaws(laws); // => undefined
 */
export function monadReaderLaws<R, M extends Kind>(
  M: MonadReader<R, M>,
  subject: Subject<NoInfer<M>>,
  environments: Gen<NoInfer<R>>,
): readonly Law[] {
  const { observe } = subject;
  const m = subject.gen(gen.value);
  const f = gen.fn(environments);
  return [
    law({
      name: "MonadReader ask has no effect",
      statement: "apSecond(ask, m) should equal m",
      inputs: { m },
      got: ({ m }) => M.apSecond(M.ask, m),
      expected: ({ m }) => m,
      observe,
    }),
    law({
      name: "MonadReader ask is steady",
      statement: "apSecond(m, ask) should equal apFirst(ask, m)",
      inputs: { m },
      got: ({ m }) => M.apSecond(m, M.ask),
      expected: ({ m }) => M.apFirst(M.ask, m),
      observe,
    }),
    law({
      name: "MonadReader local changes ask",
      statement: "local(f, ask) should equal asks(f)",
      inputs: { f },
      got: ({ f }) => M.local(f, M.ask),
      expected: ({ f }) => M.asks(f),
      observe,
    }),
    law({
      name: "MonadReader local ends",
      statement: "apSecond(local(f, pure(a)), ask) should equal ask",
      inputs: { f, a: gen.value },
      got: ({ f, a }) => M.apSecond(M.local(f, M.pure(a)), M.ask),
      expected: () => M.ask,
      observe,
    }),
    law({
      name: "MonadReader local composes",
      statement: "local(f, local(g, m)) should equal local(r => g(f(r)), m)",
      inputs: { f, g: f, m },
      got: ({ f, g, m }) => M.local(f, M.local(g, m)),
      expected: ({ f, g, m }) => M.local((r) => g(f(r)), m),
      observe,
    }),
    law({
      name: "MonadReader local covers bind",
      statement: "local(f, bind(m, k)) should equal bind(local(f, m), x => local(f, k(x)))",
      inputs: { f, m, k: gen.fn(m) },
      got: ({ f, m, k }) => M.local(f, M.bind(m, k)),
      expected: ({ f, m, k }) => M.bind(M.local(f, m), (x) => M.local(f, k(x))),
      observe,
    }),
  ];
}
