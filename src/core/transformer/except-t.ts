import type { Monad } from "../class/monad.ts";
import { type MonadError, monadError } from "../class/monad-error.ts";
import type { MonadPlus } from "../class/monad-plus.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import type { Monoid } from "../class/monoid.ts";
import { type Either, Left, Right } from "../data/either.ts";
import { withChoice } from "../internal/choice.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, runLayer } from "../internal/layer.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/**
 * A computation of `M` that may stop with an error of type `E`. What `M` did before that stays done.
 *
 * @haskell newtype ExceptT e m a = ExceptT { runExceptT :: m (Either e a) }
 * @example
 * import { ExceptT, runExceptT, runState, State } from "lawful";
 *
 * const T = ExceptT<string>()(State<number>());
 * runState(runExceptT(T.apSecond(T.put(1), T.throwError("stop"))), 0); // => [Left("stop"), 1]
 */
export interface ExceptT<E, M extends Kind, A> extends Layered<undefined, E, M, A> {
  readonly tag: "ExceptT";
}

/**
 * `ExceptT` with its error type and base fixed and its result slot open.
 *
 * @haskell ExceptT e m :: Type -> Type
 */
export interface ExceptTKind<E, M extends Kind> extends Kind {
  readonly type: ExceptT<E, M, this["A"]>;
}

/**
 * What the dictionary of {@link ExceptT} has over any base.
 *
 * @haskell instance Monad m => MonadError e (ExceptT e m)
 */
export interface ExceptTMonad<E, M extends Kind>
  extends MonadTrans<ExceptTKind<E, M>, M>, MonadError<E, ExceptTKind<E, M>> {
  /**
   * Makes a computation of one in the base monad that gives an `Either`.
   *
   * @haskell ExceptT :: m (Either e a) -> ExceptT e m a
   */
  readonly exceptT: <A>(m: Of<M, Either<E, A>>) => ExceptT<E, M, A>;
}

/**
 * The instances of `ExceptT` for one type of error, over `M`. Its `catchError` catches only errors
 * of this layer: over `IO`, an exception passes through.
 *
 * @haskell m >>= k = ExceptT (runExceptT m >>= either (pure . Left) (runExceptT . k))
 * @example
 * import { ExceptT, Left, List, Right, runExceptT } from "lawful";
 *
 * const T = ExceptT<string>()(List);
 * runExceptT(T.catchError(T.exceptT([Right(1), Left("lost")]), (e) => T.pure(e.length))); // => [Right(1), Right(4)]
 */
export const ExceptT =
  <E>() =>
  <M extends Kind, D>(
    M: Monad<M> & D,
  ): ExceptTMonad<E, M> & Lifted<D, ExceptTKind<E, M>, "MonadError" | "MonadPlus"> => {
    type T = ExceptTKind<E, M>;
    const { monad, liftings, fromBase, stop, recover } = layer<T, undefined, E, M>({
      tag: "ExceptT",
      base: M,
      wrap: (step) => ({ tag: "ExceptT", [inside]: step, [baseMonad]: M }),
    });
    return {
      ...inherit<T, M, D, "MonadError" | "MonadPlus">(monad, M, { ...liftings, alt: undefined }),
      ...monadError<E, T>({ ...monad, throwError: stop, catchError: recover }),
      exceptT: <A>(m: Of<M, Either<E, A>>) =>
        fromBase(
          () => m,
          (ea) => (ea.tag === "Right" ? Right([ea.value, undefined]) : ea),
        ),
    };
  };

/**
 * The instances of `ExceptT` with choice as well, which needs errors to be a monoid: if both
 * alternatives fail, their errors are appended.
 *
 * @haskell instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)
 * @example
 * import { exceptTMonadPlus, Identity, monoid, runExceptT } from "lawful";
 *
 * const T = exceptTMonadPlus(monoid({ mempty: "", append: (a, b) => a + b }))(Identity);
 * runExceptT(T.alt(T.throwError("No tea. "), T.throwError("No coffee."))); // => Identity(Left("No tea. No coffee."))
 */
export const exceptTMonadPlus =
  <E>(E: Monoid<E>) =>
  <M extends Kind, D>(
    M: Monad<M> & D,
  ): ExceptTMonad<E, M> &
    MonadPlus<ExceptTKind<E, M>> &
    Lifted<D, ExceptTKind<E, M>, "MonadError" | "MonadPlus"> => {
    const instances = ExceptT<E>()<M, D>(M);
    const T: ExceptTMonad<E, M> = instances;
    const alt = <A>(first: ExceptT<E, M, A>, second: ExceptT<E, M, A>) =>
      T.catchError(first, (e) => T.catchError(second, (later) => T.throwError(E.append(e, later))));
    return { ...instances, ...withChoice(T, T.throwError(E.mempty), alt) };
  };

/**
 * Gives the computation of the base monad, whose result is the error or the result of this one.
 *
 * @haskell runExceptT :: ExceptT e m a -> m (Either e a)
 */
export const runExceptT = <E, M extends Kind, A>(m: ExceptT<E, M, A>): Of<M, Either<E, A>> =>
  runLayer("ExceptT", m, undefined, (outcome) =>
    outcome.tag === "Right" ? Right(outcome.value[0]) : outcome,
  );

/**
 * Changes the error, and perhaps its type.
 *
 * @haskell withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
 * @example
 * import { ExceptT, Identity, runExceptT, withExceptT } from "lawful";
 *
 * const missing = ExceptT<number>()(Identity).throwError(404);
 * runExceptT(withExceptT((code) => `HTTP ${code}`, missing)); // => Identity(Left("HTTP 404"))
 */
export function withExceptT<E, E2, M extends Kind, A>(
  f: (e: E) => E2,
  m: ExceptT<E, M, A>,
): ExceptT<E2, M, A> {
  const operation = () =>
    runLayer<undefined, E, M, A, Either<E2, readonly [unknown, undefined]>>(
      "ExceptT",
      m,
      undefined,
      (outcome) => (outcome.tag === "Left" ? Left(f(outcome.value)) : outcome),
    );
  return { tag: "ExceptT", [inside]: { is: "operation", operation }, [baseMonad]: m[baseMonad] };
}
