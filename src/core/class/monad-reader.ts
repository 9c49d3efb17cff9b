import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} that can read an environment of type `R`, and change it for one part.
 *
 * Laws (`monadReaderLaws`), where `;` is `apSecond`:
 * - ask has no effect: `ask; m` equals `m`
 * - ask is steady: `bind(ask, r => m; pure(r))` equals `m; ask`
 * - local changes ask: `local(f, ask)` equals `asks(f)`
 * - local ends: `local(f, pure(a)); ask` equals `ask`
 * - local composes: `local(f, local(g, m))` equals `local(r => g(f(r)), m)`
 * - local covers bind: `local(f, bind(m, k))` equals `bind(local(f, m), x => local(f, k(x)))`
 *
 * @haskell class Monad m => MonadReader r m | m -> r
 * @example
 * import { type Kind, type MonadReader, Reader, runReader } from "lawful";
 *
 * const line = <M extends Kind>(M: MonadReader<number, M>) => M.asks((depth) => "-".repeat(depth));
 *
 * const R = Reader<number>();
 * runReader(R.local((depth) => depth + 2, line(R)), 1); // => "---"
 */
export interface MonadReader<R, M extends Kind> extends Monad<M> {
  /**
   * Gives the environment.
   *
   * @haskell ask :: MonadReader r m => m r
   */
  readonly ask: Of<M, R>;
  /**
   * Gives what `f` makes of the environment. Haskell also calls this `reader`.
   *
   * @haskell asks :: MonadReader r m => (r -> a) -> m a
   */
  readonly asks: <A>(f: (r: R) => A) => Of<M, A>;
  /**
   * Runs `m` in an environment changed by `f`. What follows sees the old one.
   *
   * @haskell local :: MonadReader r m => (r -> r) -> m a -> m a
   */
  readonly local: <A>(f: (r: R) => R, m: Of<M, A>) => Of<M, A>;
}

/**
 * What {@link monadReader} needs: a Monad's definition, `local`, and either `ask` or `asks`.
 *
 * @haskell {-# MINIMAL (ask | reader), local #-}
 */
export type MonadReaderDefinition<R, M extends Kind> = MonadDefinition<M> &
  Partial<MonadReader<R, M>> &
  Pick<MonadReader<R, M>, "local"> &
  (Pick<MonadReader<R, M>, "ask"> | Pick<MonadReader<R, M>, "asks">);

/**
 * Makes a {@link MonadReader} from a Monad, `local`, and either `ask` or `asks`.
 *
 * @haskell instance MonadReader r m where ask = ...; local = ...
 * @example
 * import { type FnKind, monadReader } from "lawful";
 *
 * const M = monadReader<string, FnKind<string>>({
 *   pure: (a) => () => a,
 *   bind: (m, k) => (r) => k(m(r))(r),
 *   ask: (r) => r,
 *   local: (f, m) => (r) => m(f(r)),
 * });
 * M.asks((name) => name.length)("Ada"); // => 3
 */
export function monadReader<R, M extends Kind>(definition: MonadReaderDefinition<R, M>): MonadReader<R, M> {
  const given: Partial<MonadReader<R, M>> = definition;
  if (!given.asks && !("ask" in given)) throw new TypeError("A MonadReader needs either ask or asks.");
  const M = monad(definition);
  const asks: MonadReader<R, M>["asks"] = given.asks ?? (<A>(f: (r: R) => A) => M.fmap(f, ask));
  const ask: Of<M, R> = given.ask ?? asks((r) => r);
  return { ...M, ask, asks, local: definition.local };
}
