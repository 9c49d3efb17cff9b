import type { Kind2, Of2 } from "../kind.ts";
import { type Arrow, arrow, type ArrowDefinition } from "./arrow.ts";

/**
 * An {@link Arrow} that can run an arrow which arrives as input. That makes it as strong as a Monad.
 *
 * Laws (`arrowApplyLaws`): `app` runs the arrow that it is given on the value beside it, so work
 * before or after that arrow can move outside `app`.
 *
 * @haskell class Arrow a => ArrowApply a
 * @example
 * import { Kleisli, List } from "lawful";
 *
 * Kleisli(List).app<number, number>()([(n) => [n, -n], 3]); // => [3, -3]
 */
export interface ArrowApply<P extends Kind2> extends Arrow<P> {
  /**
   * Runs the first half of a pair on the second. Like `id`, it is a call so that it can be generic.
   *
   * @haskell app :: ArrowApply a => a (a b c, b) c
   */
  readonly app: <A, B>() => Of2<P, readonly [Of2<P, A, B>, A], B>;
}

/**
 * Makes an {@link ArrowApply} from an Arrow and `app`.
 *
 * @haskell instance ArrowApply a where app = ...
 */
export const arrowApply = <P extends Kind2>(
  definition: ArrowDefinition<P> & Pick<ArrowApply<P>, "app">,
): ArrowApply<P> => ({
  ...arrow(definition),
  app: definition.app,
});
