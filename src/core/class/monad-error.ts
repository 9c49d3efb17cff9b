import { type Either, Left, Right } from "../data/either.ts";
import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} that can stop with an error of type `E`, and recover from one.
 *
 * Laws (`monadErrorLaws`):
 * - throw stops: `bind(throwError(e), k)` equals `throwError(e)`
 * - catch handles: `catchError(throwError(e), h)` equals `h(e)`
 * - catch leaves success: `catchError(pure(a), h)` equals `pure(a)`
 * - rethrow: `catchError(m, throwError)` equals `m`
 * - catch nests: `catchError(catchError(m, h), g)` equals `catchError(m, e => catchError(h(e), g))`
 *
 * @haskell class Monad m => MonadError e m | m -> e
 * @example
 * import { Either, type Kind, type MonadError } from "lawful";
 *
 * const divide = <M extends Kind>(M: MonadError<string, M>, a: number, b: number) =>
 *   b === 0 ? M.throwError("division by zero") : M.pure(a / b);
 *
 * const E = Either<string>();
 * divide(E, 1, 0); // => Left("division by zero")
 * E.catchError(divide(E, 1, 0), () => E.pure(0)); // => Right(0)
 */
export interface MonadError<E, M extends Kind> extends Monad<M> {
  /**
   * Stops with an error.
   *
   * @haskell throwError :: MonadError e m => e -> m a
   */
  readonly throwError: <A = never>(e: E) => Of<M, A>;
  /**
   * Runs `m`, and if that stops with an error, whatever `handler` makes of it.
   *
   * @haskell catchError :: MonadError e m => m a -> (e -> m a) -> m a
   */
  readonly catchError: <A>(m: Of<M, A>, handler: (e: E) => Of<M, A>) => Of<M, A>;
}

/**
 * What {@link monadError} needs: a Monad's definition, `throwError` and `catchError`.
 *
 * @haskell {-# MINIMAL throwError, catchError #-}
 */
export type MonadErrorDefinition<E, M extends Kind> = MonadDefinition<M> &
  Pick<MonadError<E, M>, "throwError" | "catchError">;

/**
 * Makes a {@link MonadError} from a Monad, `throwError` and `catchError`.
 *
 * @haskell instance MonadError e m where throwError = ...; catchError = ...
 * @example
 * import { Just, Maybe, type MaybeKind, monadError, Nothing } from "lawful";
 *
 * const M = monadError<undefined, MaybeKind>({
 *   ...Maybe,
 *   throwError: () => Nothing,
 *   catchError: (m, handler) => (m.tag === "Just" ? m : handler(undefined)),
 * });
 * M.catchError(Nothing, () => Just(1)); // => Just(1)
 */
export const monadError = <E, M extends Kind>(definition: MonadErrorDefinition<E, M>): MonadError<E, M> => ({
  ...monad(definition),
  throwError: definition.throwError,
  catchError: definition.catchError,
});

/**
 * Throws a `Left`, and gives the value of a `Right`.
 *
 * @haskell liftEither :: MonadError e m => Either e a -> m a
 */
export const liftEither =
  <E, M extends Kind>(M: MonadError<E, M>) =>
  <A>(ea: Either<E, A>): Of<M, A> =>
    ea.tag === "Left" ? M.throwError(ea.value) : M.pure(ea.value);

/**
 * Runs `m`, and gives its error as a `Left` or its result as a `Right`.
 *
 * @haskell tryError :: MonadError e m => m a -> m (Either e a)
 * @example
 * import { IO, runIO, tryError } from "lawful";
 *
 * runIO(tryError(IO)(IO.throwError("full"))); // => Left("full")
 */
export const tryError =
  <E, M extends Kind>(M: MonadError<E, M>) =>
  <A>(m: Of<M, A>): Of<M, Either<E, A>> =>
    M.catchError(M.fmap(Right, m), (e) => M.pure(Left(e)));
