import type { Kind2, Of2 } from "../kind.ts";
import { type ArrowZero, arrowZero } from "./arrow-zero.ts";
import type { ArrowDefinition } from "./arrow.ts";

/**
 * An {@link ArrowZero} with a choice between two arrows: what Alternative is to Applicative.
 *
 * Laws (`arrowPlusLaws`): `plus` is associative, and `zeroArrow()` is its identity.
 *
 * @haskell class ArrowZero a => ArrowPlus a
 * @example
 * import { kleisliArrowPlus, List } from "lawful";
 *
 * kleisliArrowPlus(List).plus((n: number) => [n + 1], (n: number) => [n * 2])(5); // => [6, 10]
 */
export interface ArrowPlus<P extends Kind2> extends ArrowZero<P> {
  /**
   * Offers the same input to both.
   *
   * @haskell (<+>) :: ArrowPlus a => a b c -> a b c -> a b c
   */
  readonly plus: <A, B>(f: Of2<P, A, B>, g: Of2<P, A, B>) => Of2<P, A, B>;
}

/**
 * Makes an {@link ArrowPlus} from an Arrow, `zeroArrow` and `plus`.
 *
 * @haskell instance ArrowPlus a where (<+>) = ...
 */
export const arrowPlus = <P extends Kind2>(
  definition: ArrowDefinition<P> & Pick<ArrowPlus<P>, "zeroArrow" | "plus">,
): ArrowPlus<P> => ({ ...arrowZero(definition), plus: definition.plus });
