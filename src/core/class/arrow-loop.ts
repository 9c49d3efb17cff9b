import type { Kind2, Of2 } from "../kind.ts";
import { type Arrow, arrow, type ArrowDefinition } from "./arrow.ts";

/**
 * An {@link Arrow} that can feed part of its output back in as input, within a single run.
 *
 * Laws (`arrowLoopLaws`): extension, left and right tightening, sliding, vanishing and superposing.
 *
 * @haskell class Arrow a => ArrowLoop a
 * @example
 * import { fnArrow, LazyList } from "lawful";
 *
 * const repeat = fnArrow.loop<string, LazyList<string>, LazyList<string>>(([item, rest]) => {
 *   const items = LazyList.cons(item, rest);
 *   return [items, items];
 * });
 * LazyList.take(3, repeat("a")); // => LazyList(["a", "a", "a"])
 */
export interface ArrowLoop<P extends Kind2> extends Arrow<P> {
  /**
   * Gives `f` the second half of its own output. As with `mfix`, that comes as a thunk, which throws
   * if it is called before `f` has finished.
   *
   * @haskell loop :: ArrowLoop a => a (b, d) (c, d) -> a b c
   */
  readonly loop: <A, B, D>(f: Of2<P, readonly [A, () => D], readonly [B, D]>) => Of2<P, A, B>;
}

/**
 * Makes an {@link ArrowLoop} from an Arrow and `loop`.
 *
 * @haskell instance ArrowLoop a where loop = ...
 */
export const arrowLoop = <P extends Kind2>(
  definition: ArrowDefinition<P> & Pick<ArrowLoop<P>, "loop">,
): ArrowLoop<P> => ({
  ...arrow(definition),
  loop: definition.loop,
});
