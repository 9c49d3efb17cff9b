import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} that can give up with a message. Haskell calls `fail` when a pattern in a `do`
 * block does not match; here you call it yourself.
 *
 * Law (`monadFailLaws`):
 * - left zero: `bind(fail(message), k)` equals `fail(message)`
 *
 * @haskell class Monad m => MonadFail m
 * @example
 * import { List } from "lawful";
 *
 * List.bind([1, 2, 3], (n) => (n === 2 ? List.fail("not two") : [n])); // => [1, 3]
 */
export interface MonadFail<M extends Kind> extends Monad<M> {
  /**
   * Gives up. The monad may keep the message or drop it.
   *
   * @haskell fail :: MonadFail m => String -> m a
   */
  readonly fail: (message: string) => Of<M, never>;
}

/**
 * Makes a {@link MonadFail} from `pure`, `bind` and `fail`.
 *
 * @haskell instance MonadFail m where fail = ...
 * @example
 * import { Either, type EitherKind, Left, monadFail } from "lawful";
 *
 * const M = monadFail<EitherKind<string>>({ ...Either<string>(), fail: Left });
 * M.fail("no match"); // => Left("no match")
 */
export const monadFail = <M extends Kind>(
  definition: MonadDefinition<M> & Pick<MonadFail<M>, "fail">,
): MonadFail<M> => ({
  ...monad(definition),
  fail: definition.fail,
});
