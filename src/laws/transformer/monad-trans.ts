import type { Kind, MonadTrans } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a MonadTrans: `lift` keeps `pure` and `bind`. `base` generates what is lifted.
 *
 * @haskell lift . pure = pure; lift (m >>= k) = lift m >>= (lift . k)
 * @example
 * import { List, MaybeT, runMaybeT } from "lawful";
 * import { assertLaws, gen, monadTransLaws } from "lawful/laws";
 *
 * assertLaws(monadTransLaws(MaybeT(List), { observe: runMaybeT }, { gen: gen.list })); // => undefined
 */
export function monadTransLaws<T extends Kind, M extends Kind>(
  T: MonadTrans<T, M>,
  subject: Partial<Subject<NoInfer<T>>>,
  base: Subject<NoInfer<M>>,
): readonly Law[] {
  const { observe } = subject;
  const m = base.gen(gen.value);
  return [
    law({
      name: "MonadTrans pure",
      statement: "lift(base.pure(a)) should equal pure(a)",
      inputs: { a: gen.value },
      got: ({ a }) => T.lift(T.base.pure(a)),
      expected: ({ a }) => T.pure(a),
      observe,
    }),
    law({
      name: "MonadTrans bind",
      statement: "lift(base.bind(m, k)) should equal bind(lift(m), x => lift(k(x)))",
      inputs: { m, k: gen.fn(m) },
      got: ({ m, k }) => T.lift(T.base.bind(m, k)),
      expected: ({ m, k }) => T.bind(T.lift(m), (x) => T.lift(k(x))),
      observe,
    }),
  ];
}
