import type { Kind, MonadFail } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The law of a MonadFail: nothing runs after `fail`. Monad's laws are in `monadLaws`.
 *
 * @haskell fail s >>= k = fail s
 * @example
 * import { Maybe } from "lawful";
 * import { assertLaws, gen, monadFailLaws } from "lawful/laws";
 *
 * assertLaws(monadFailLaws(Maybe, { gen: gen.maybe })); // => undefined
 */
export function monadFailLaws<M extends Kind>(M: MonadFail<M>, subject: Subject<NoInfer<M>>): readonly Law[] {
  const { observe } = subject;

  return [
    law({
      name: "MonadFail left zero",
      statement: "bind(fail(message), k) should equal fail(message)",
      inputs: { message: gen.string, k: gen.fn(subject.gen(gen.value)) },
      got: ({ message, k }) => M.bind(M.fail(message), k),
      expected: ({ message }) => M.fail(message),
      observe,
    }),
  ];
}
