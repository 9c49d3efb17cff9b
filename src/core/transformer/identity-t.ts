import type { Monad } from "../class/monad.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, runLayer } from "../internal/layer.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/**
 * A computation of `M` with nothing added. `lift` makes one and `runIdentityT` turns it back.
 *
 * @haskell newtype IdentityT m a = IdentityT { runIdentityT :: m a }
 * @example
 * import { IdentityT, List, type ListKind, runIdentityT } from "lawful";
 *
 * const digits: IdentityT<ListKind, number> = IdentityT(List).lift([1, 2]);
 * runIdentityT(digits); // => [1, 2]
 */
export interface IdentityT<M extends Kind, A> extends Layered<undefined, never, M, A> {
  readonly tag: "IdentityT";
}

/**
 * `IdentityT` with its base fixed and its result slot open.
 *
 * @haskell IdentityT m :: Type -> Type
 */
export interface IdentityTKind<M extends Kind> extends Kind {
  readonly type: IdentityT<M, this["A"]>;
}

/**
 * The instances of `IdentityT` over `M`, which are those of `M`.
 *
 * @haskell m >>= k = IdentityT (runIdentityT m >>= runIdentityT . k)
 * @example
 * import { IdentityT, Maybe, runIdentityT } from "lawful";
 *
 * const T = IdentityT(Maybe);
 * runIdentityT(T.alt(T.empty, T.pure(1))); // => Just(1)
 */
export function IdentityT<M extends Kind, D>(
  M: Monad<M> & D,
): MonadTrans<IdentityTKind<M>, M> & Lifted<D, IdentityTKind<M>> {
  const { monad, liftings } = layer<IdentityTKind<M>, undefined, never, M>({
    tag: "IdentityT",
    base: M,
    wrap: (step) => ({ tag: "IdentityT", [inside]: step, [baseMonad]: M }),
  });
  return inherit<IdentityTKind<M>, M, D>(monad, M, liftings);
}

/**
 * Gives the computation of the base monad.
 *
 * @haskell runIdentityT :: IdentityT m a -> m a
 */
export const runIdentityT = <M extends Kind, A>(m: IdentityT<M, A>): Of<M, A> =>
  runLayer("IdentityT", m, undefined, (outcome) => outcome.value[0]);
