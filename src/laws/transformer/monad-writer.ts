import type { Kind, MonadWriter, Monoid, Of } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Gen, type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadWriter for the monoid `W`: `tell` appends, and `listen` and `pass` see only
 * their own part of the log.
 *
 * @haskell tell mempty = pure (); tell v >> tell w = tell (v <> w); fst <$> listen m = m
 * @example
 * import { stringMonoid, Writer } from "lawful";
 * import { assertLaws, gen, monadWriterLaws, writerSubject } from "lawful/laws";
 *
 * const subject = writerSubject(stringMonoid, gen.string);
 * assertLaws(monadWriterLaws(Writer(stringMonoid), stringMonoid, subject, gen.string)); // => undefined
 */
export function monadWriterLaws<W, M extends Kind>(
  M: MonadWriter<W, M>,
  W: Monoid<NoInfer<W>>,
  subject: Subject<NoInfer<M>>,
  logs: Gen<NoInfer<W>>,
): readonly Law[] {
  const { observe } = subject;
  const after = (v: W, m: Of<M, unknown>) => M.apSecond(M.tell(v), m);
  return [
    law({
      name: "MonadWriter tell nothing",
      statement: "tell(mempty) should equal pure(undefined)",
      inputs: {},
      got: () => M.tell(W.mempty),
      expected: () => M.pure(undefined),
      observe,
    }),
    law({
      name: "MonadWriter tell twice",
      statement: "apSecond(tell(v), tell(w)) should equal tell(append(v, w))",
      inputs: { v: logs, w: logs },
      got: ({ v, w }) => after(v, M.tell(w)),
      expected: ({ v, w }) => M.tell(W.append(v, w)),
      observe,
    }),
    law({
      name: "MonadWriter listen hears its own part",
      statement: "after tell(v), listen(writer([a, w])) should equal writer([[a, w], w])",
      inputs: { v: logs, a: gen.value, w: logs },
      got: ({ v, a, w }) => after(v, M.listen(M.writer([a, w]))),
      expected: ({ v, a, w }) => after(v, M.writer([[a, w], w])),
      observe,
    }),
    law({
      name: "MonadWriter listen changes nothing",
      statement: "fmap(([a]) => a, listen(m)) should equal m",
      inputs: { m: subject.gen(gen.value) },
      got: ({ m }) => M.fmap(([a]) => a, M.listen(m)),
      expected: ({ m }) => m,
      observe,
    }),
    law({
      name: "MonadWriter pass rewrites its own part",
      statement: "after tell(v), pass(writer([[a, f], w])) should equal writer([a, f(w)])",
      inputs: { v: logs, a: gen.value, f: gen.fn(logs), w: logs },
      got: ({ v, a, f, w }) => after(v, M.pass(M.writer([[a, f], w]))),
      expected: ({ v, a, f, w }) => after(v, M.writer([a, f(w)])),
      observe,
    }),
  ];
}
