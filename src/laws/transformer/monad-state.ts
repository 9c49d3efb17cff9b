import type { Kind, MonadState } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Gen, type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadState: how `get` and `put` follow one another, and that `state` agrees with them.
 *
 * @haskell put s >> put t = put t; put s >> get = put s >> pure s; get >>= put = pure ()
 * @example
 * import { State } from "lawful";
 * import { assertLaws, gen, monadStateLaws, stateSubject } from "lawful/laws";
 *
 * assertLaws(monadStateLaws(State<number>(), stateSubject(gen.int, [0, 7]), gen.int)); // => undefined
 */
export function monadStateLaws<S, M extends Kind>(
  M: MonadState<S, M>,
  subject: Subject<NoInfer<M>>,
  states: Gen<NoInfer<S>>,
): readonly Law[] {
  const { observe } = subject;
  return [
    law({
      name: "MonadState put then put",
      statement: "apSecond(put(s), put(t)) should equal put(t)",
      inputs: { s: states, t: states },
      got: ({ s, t }) => M.apSecond(M.put(s), M.put(t)),
      expected: ({ t }) => M.put(t),
      observe,
    }),
    law({
      name: "MonadState put then get",
      statement: "apSecond(put(s), get) should equal apSecond(put(s), pure(s))",
      inputs: { s: states },
      got: ({ s }) => M.apSecond(M.put(s), M.get),
      expected: ({ s }) => M.apSecond(M.put(s), M.pure(s)),
      observe,
    }),
    law({
      name: "MonadState get then put",
      statement: "bind(get, put) should equal pure(undefined)",
      inputs: {},
      got: () => M.bind(M.get, M.put),
      expected: () => M.pure(undefined),
      observe,
    }),
    law({
      name: "MonadState get then get",
      statement: "bind(get, s => bind(get, t => k(s, t))) should equal bind(get, s => k(s, s))",
      inputs: { k: gen.fn(subject.gen(gen.value)) },
      got: ({ k }) => M.bind(M.get, (s) => M.bind(M.get, (t) => k(s, t))),
      expected: ({ k }) => M.bind(M.get, (s) => k(s, s)),
      observe,
    }),
    law({
      name: "MonadState state",
      statement: "state(s => [f(s), g(s)]) should equal bind(get, s => apSecond(put(g(s)), pure(f(s))))",
      inputs: { f: gen.fn(gen.value), g: gen.fn(states) },
      got: ({ f, g }) => M.state((s) => [f(s), g(s)]),
      expected: ({ f, g }) => M.bind(M.get, (s) => M.apSecond(M.put(g(s)), M.pure(f(s)))),
      observe,
    }),
  ];
}
