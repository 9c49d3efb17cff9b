import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A monad `T` that adds an effect to a base monad `M`. Haskell's class is about the transformer
 * alone; a dictionary here is about the transformer applied to one base, so `T` stands for `t m`.
 *
 * Laws (`monadTransLaws`):
 * - pure: `lift(base.pure(a))` equals `pure(a)`
 * - bind: `lift(base.bind(m, k))` equals `bind(lift(m), x => lift(k(x)))`
 *
 * @haskell class MonadTrans t
 * @example
 * import { List, MaybeT, runMaybeT } from "lawful";
 *
 * runMaybeT(MaybeT(List).lift([1, 2])); // => [Just(1), Just(2)]
 */
export interface MonadTrans<T extends Kind, M extends Kind> extends Monad<T> {
  /**
   * The monad underneath.
   *
   * @haskell Monad m
   */
  readonly base: Monad<M>;
  /**
   * A computation of the base monad, with none of the added effect.
   *
   * @haskell lift :: (MonadTrans t, Monad m) => m a -> t m a
   */
  readonly lift: <A>(ma: Of<M, A>) => Of<T, A>;
}

/**
 * What {@link monadTrans} needs: a Monad's definition, `base` and `lift`.
 *
 * @haskell {-# MINIMAL lift #-}
 */
export type MonadTransDefinition<T extends Kind, M extends Kind> = MonadDefinition<T> &
  Pick<MonadTrans<T, M>, "base" | "lift">;

/**
 * Makes a {@link MonadTrans} from a Monad, its base and `lift`.
 *
 * @haskell instance MonadTrans t where lift = ...
 * @example
 * import { List, type ListKind, monadTrans } from "lawful";
 *
 * const Unchanged = monadTrans<ListKind, ListKind>({ ...List, base: List, lift: (as) => as });
 * Unchanged.lift([1, 2]); // => [1, 2]
 */
export const monadTrans = <T extends Kind, M extends Kind>(
  definition: MonadTransDefinition<T, M>,
): MonadTrans<T, M> => ({ ...monad(definition), base: definition.base, lift: definition.lift });
