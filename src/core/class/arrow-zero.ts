import type { Kind2, Of2 } from "../kind.ts";
import { type Arrow, arrow, type ArrowDefinition } from "./arrow.ts";

/**
 * An {@link Arrow} that can fail.
 *
 * Law (`arrowZeroLaws`):
 * - left zero: `andThen(zeroArrow(), f)` equals `zeroArrow()`
 *
 * @haskell class Arrow a => ArrowZero a
 * @example
 * import { kleisliArrowPlus, Maybe } from "lawful";
 *
 * kleisliArrowPlus(Maybe).zeroArrow()(1); // => Nothing
 */
export interface ArrowZero<P extends Kind2> extends Arrow<P> {
  /**
   * Fails on every input. Like `id`, it is a call so that it can be generic.
   *
   * @haskell zeroArrow :: ArrowZero a => a b c
   */
  readonly zeroArrow: <A, B = never>() => Of2<P, A, B>;
}

/**
 * Makes an {@link ArrowZero} from an Arrow and `zeroArrow`.
 *
 * @haskell instance ArrowZero a where zeroArrow = ...
 */
export const arrowZero = <P extends Kind2>(
  definition: ArrowDefinition<P> & Pick<ArrowZero<P>, "zeroArrow">,
): ArrowZero<P> => ({
  ...arrow(definition),
  zeroArrow: definition.zeroArrow,
});
