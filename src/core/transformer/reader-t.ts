import type { Monad } from "../class/monad.ts";
import type { MonadReader } from "../class/monad-reader.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import { Right } from "../data/either.ts";
import { environmentReader } from "../internal/context.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, type Outcome, runLayer } from "../internal/layer.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/**
 * A computation of `M` that can read an environment of type `R`.
 *
 * @haskell newtype ReaderT r m a = ReaderT { runReaderT :: r -> m a }
 * @example
 * import { List, ReaderT, runReaderT } from "lawful";
 *
 * const T = ReaderT<number>()(List);
 * runReaderT(T.readerT((n) => [n - 1, n + 1]), 10); // => [9, 11]
 */
export interface ReaderT<R, M extends Kind, A> extends Layered<R, never, M, A, unknown> {
  readonly tag: "ReaderT";
}

/**
 * `ReaderT` with its environment and base fixed and its result slot open.
 *
 * @haskell ReaderT r m :: Type -> Type
 */
export interface ReaderTKind<R, M extends Kind> extends Kind {
  readonly type: ReaderT<R, M, this["A"]>;
}

/**
 * What the dictionary of {@link ReaderT} has over any base.
 *
 * @haskell instance Monad m => MonadReader r (ReaderT r m)
 */
export interface ReaderTMonad<R, M extends Kind>
  extends MonadTrans<ReaderTKind<R, M>, M>, MonadReader<R, ReaderTKind<R, M>> {
  /**
   * Makes a computation of a function from the environment to one in the base monad.
   *
   * @haskell ReaderT :: (r -> m a) -> ReaderT r m a
   */
  readonly readerT: <A>(f: (r: R) => Of<M, A>) => ReaderT<R, M, A>;
}

/**
 * The instances of `ReaderT` for one type of environment, over `M`.
 *
 * @haskell m >>= k = ReaderT (\r -> runReaderT m r >>= \a -> runReaderT (k a) r)
 * @example
 * import { Maybe, ReaderT, runReaderT } from "lawful";
 *
 * const T = ReaderT<string>()(Maybe);
 * const user = T.bind(T.ask, (name) => (name === "" ? T.empty : T.pure(name)));
 * runReaderT(T.alt(user, T.pure("guest")), ""); // => Just("guest")
 */
export const ReaderT =
  <R>() =>
  <M extends Kind, D>(M: Monad<M> & D): ReaderTMonad<R, M> & Lifted<D, ReaderTKind<R, M>, "MonadReader"> => {
    type T = ReaderTKind<R, M>;
    const { monad, liftings, fromBase, update } = layer<T, R, never, M>({
      tag: "ReaderT",
      base: M,
      wrap: (step) => ({ tag: "ReaderT", [inside]: step, [baseMonad]: M }),
    });
    return {
      ...inherit<T, M, D, "MonadReader">(monad, M, liftings),
      ...environmentReader(monad, update),
      readerT: <A>(f: (r: R) => Of<M, A>) => fromBase(f, (a, r) => Right([a, r])),
    };
  };

/**
 * Gives the computation of the base monad for one environment.
 *
 * @haskell runReaderT :: ReaderT r m a -> r -> m a
 */
export const runReaderT = <R, M extends Kind, A>(m: ReaderT<R, M, A>, environment: NoInfer<R>): Of<M, A> =>
  runLayer("ReaderT", m, environment, (outcome) => outcome.value[0]);

/**
 * Fits a computation into one with another type of environment. `local` must keep the type.
 *
 * @haskell withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
 * @example
 * import { Maybe, ReaderT, runReaderT, withReaderT } from "lawful";
 *
 * const next = ReaderT<number>()(Maybe).asks((port) => port + 1);
 * runReaderT(withReaderT((config: { port: number }) => config.port, next), { port: 80 }); // => Just(81)
 */
export function withReaderT<R2, R, M extends Kind, A>(
  f: (outer: R2) => NoInfer<R>,
  m: ReaderT<R, M, A>,
): ReaderT<R2, M, A> {
  const operation = (outer: R2) =>
    runLayer<R, never, M, A, Outcome<R2, never, unknown>>("ReaderT", m, f(outer), (outcome) =>
      Right([outcome.value[0], outer]),
    );
  return { tag: "ReaderT", [inside]: { is: "operation", operation }, [baseMonad]: m[baseMonad] };
}
