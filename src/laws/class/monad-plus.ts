import type { Kind, MonadPlus } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The law that every MonadPlus keeps: nothing runs after `empty`. Its superclasses' laws are in
 * `monadLaws` and `alternativeLaws`.
 *
 * @haskell mzero >>= k = mzero
 * @example
 * import { List } from "lawful";
 * import { assertLaws, gen, monadPlusLaws } from "lawful/laws";
 *
 * assertLaws(monadPlusLaws(List, { gen: gen.list })); // => undefined
 */
export function monadPlusLaws<M extends Kind>(M: MonadPlus<M>, subject: Subject<NoInfer<M>>): readonly Law[] {
  const { observe } = subject;

  return [
    law({
      name: "MonadPlus left zero",
      statement: "bind(empty, k) should equal empty",
      inputs: { k: gen.fn(subject.gen(gen.value)) },
      got: ({ k }) => M.bind(M.empty, k),
      expected: () => M.empty,
      observe,
    }),
  ];
}
