import type { Kind, MonadCont } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadCont: `callCC` does nothing until its exit is taken, and that never comes back.
 *
 * @haskell callCC (const m) = m; callCC ($ a) = pure a; callCC (\exit -> exit a >>= k) = callCC ($ a)
 * @example
 * import { Cont, runCont, show } from "lawful";
 * import { assertLaws, monadContLaws } from "lawful/laws";
 *
 * const C = Cont<string>();
 * const laws = monadContLaws(C, {
 *   gen: (item) => item.map((a) => C.cont((k) => `<${k(a)}>`)),
 *   observe: (m) => runCont(m, show),
 * });
 * assertLaws(laws); // => undefined
 */
export function monadContLaws<M extends Kind>(M: MonadCont<M>, subject: Subject<NoInfer<M>>): readonly Law[] {
  const { observe } = subject;
  const m = subject.gen(gen.value);
  return [
    law({
      name: "MonadCont unused exit",
      statement: "callCC(() => m) should equal m",
      inputs: { m },
      got: ({ m }) => M.callCC(() => m),
      expected: ({ m }) => m,
      observe,
    }),
    law({
      name: "MonadCont exit gives the result",
      statement: "callCC(exit => exit(a)) should equal pure(a)",
      inputs: { a: gen.value },
      got: ({ a }) => M.callCC((exit) => exit(a)),
      expected: ({ a }) => M.pure(a),
      observe,
    }),
    law({
      name: "MonadCont exit abandons the rest",
      statement: "callCC(exit => bind(exit(a), k)) should equal callCC(exit => exit(a))",
      inputs: { a: gen.value, k: gen.fn(m) },
      got: ({ a, k }) => M.callCC((exit) => M.bind(exit(a), k)),
      expected: ({ a }) => M.callCC((exit) => exit(a)),
      observe,
    }),
  ];
}
