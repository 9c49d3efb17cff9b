import type { Monad } from "../class/monad.ts";
import { type MonadFail, monadFail } from "../class/monad-fail.ts";
import type { MonadPlus } from "../class/monad-plus.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import { Left, Right } from "../data/either.ts";
import { Just, type Maybe, Nothing } from "../data/maybe.ts";
import { withChoice } from "../internal/choice.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, runLayer } from "../internal/layer.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/**
 * A computation of `M` that may give up. What `M` did before that stays done.
 *
 * @haskell newtype MaybeT m a = MaybeT { runMaybeT :: m (Maybe a) }
 * @example
 * import { IO, type IOKind, Just, MaybeT, Nothing, runIO, runMaybeT } from "lawful";
 *
 * const T = MaybeT(IO);
 * const manager = (name: string): MaybeT<IOKind, string> =>
 *   T.maybeT(IO.sync(() => (name === "Ada" ? Just("Grace") : Nothing)));
 * runIO(runMaybeT(manager("Ada"))); // => Just("Grace")
 * runIO(runMaybeT(T.bind(manager("Ada"), manager))); // => Nothing
 */
export interface MaybeT<M extends Kind, A> extends Layered<undefined, undefined, M, A> {
  readonly tag: "MaybeT";
}

/**
 * `MaybeT` with its base fixed and its result slot open.
 *
 * @haskell MaybeT m :: Type -> Type
 */
export interface MaybeTKind<M extends Kind> extends Kind {
  readonly type: MaybeT<M, this["A"]>;
}

/**
 * What the dictionary of {@link MaybeT} has over any base.
 *
 * @haskell instance Monad m => MonadPlus (MaybeT m)
 */
export interface MaybeTMonad<M extends Kind>
  extends MonadTrans<MaybeTKind<M>, M>, MonadPlus<MaybeTKind<M>>, MonadFail<MaybeTKind<M>> {
  /**
   * Makes a computation of one in the base monad that gives a `Maybe`.
   *
   * @haskell MaybeT :: m (Maybe a) -> MaybeT m a
   */
  readonly maybeT: <A>(m: Of<M, Maybe<A>>) => MaybeT<M, A>;
}

/**
 * The instances of `MaybeT` over `M`. A sequence stops at the first `Nothing`, and a choice at the
 * first `Just`.
 *
 * @haskell m >>= k = MaybeT (runMaybeT m >>= maybe (pure Nothing) (runMaybeT . k))
 * @example
 * import { MaybeT, runMaybeT, runState, State } from "lawful";
 *
 * const T = MaybeT(State<number>());
 * runState(runMaybeT(T.alt(T.apSecond(T.put(5), T.empty), T.get)), 0); // => [Just(5), 5]
 */
export function MaybeT<M extends Kind, D>(
  M: Monad<M> & D,
): MaybeTMonad<M> & Lifted<D, MaybeTKind<M>, "MonadPlus" | "MonadFail"> {
  const { monad, liftings, fromBase, stop, recover } = layer<MaybeTKind<M>, undefined, undefined, M>({
    tag: "MaybeT",
    base: M,
    wrap: (step) => ({ tag: "MaybeT", [inside]: step, [baseMonad]: M }),
  });
  return {
    ...inherit<MaybeTKind<M>, M, D, "MonadPlus" | "MonadFail">(monad, M, liftings),
    ...withChoice(monad, stop(undefined), (first, second) => recover(first, () => second)),
    ...monadFail<MaybeTKind<M>>({ ...monad, fail: () => stop(undefined) }),
    maybeT: <A>(m: Of<M, Maybe<A>>) =>
      fromBase<Maybe<A>, A>(
        () => m,
        (ma) => (ma.tag === "Just" ? Right([ma.value, undefined]) : Left(undefined)),
      ),
  };
}

/**
 * Gives the computation of the base monad, whose result says whether this one gave up.
 *
 * @haskell runMaybeT :: MaybeT m a -> m (Maybe a)
 */
export const runMaybeT = <M extends Kind, A>(m: MaybeT<M, A>): Of<M, Maybe<A>> =>
  runLayer("MaybeT", m, undefined, (outcome) => (outcome.tag === "Right" ? Just(outcome.value[0]) : Nothing));
