import type { Kind } from "../kind.ts";
import { type Alternative, alternative } from "./alternative.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} that is also an {@link Alternative}. Haskell's `mzero` and `mplus` are `empty`
 * and `alt`.
 *
 * Law (`monadPlusLaws`):
 * - left zero: `bind(empty, k)` equals `empty`
 *
 * @haskell class (Alternative m, Monad m) => MonadPlus m
 * @example
 * import { List } from "lawful";
 *
 * List.bind([1, 2, 3, 4], (n) => (n % 2 === 0 ? List.pure(n) : List.empty)); // => [2, 4]
 */
export interface MonadPlus<M extends Kind> extends Monad<M>, Alternative<M> {}

/**
 * What {@link monadPlus} needs: `pure`, `bind`, `empty` and `alt`. Any other member that is given
 * replaces the derived one.
 *
 * @haskell {-# MINIMAL pure, (>>=), empty, (<|>) #-}
 */
export type MonadPlusDefinition<M extends Kind> = MonadDefinition<M> &
  Partial<MonadPlus<M>> &
  Pick<MonadPlus<M>, "empty" | "alt">;

/**
 * Makes a {@link MonadPlus} from `pure`, `bind`, `empty` and `alt`.
 *
 * @haskell instance MonadPlus m
 * @example
 * import { Just, Maybe, type MaybeKind, monadPlus, Nothing } from "lawful";
 *
 * const M = monadPlus<MaybeKind>({ pure: Just, bind: Maybe.bind, empty: Nothing, alt: Maybe.alt });
 * M.many(Nothing); // => Just([])
 */
export function monadPlus<M extends Kind>(definition: MonadPlusDefinition<M>): MonadPlus<M> {
  const M = monad(definition);
  return { ...M, ...alternative<M>({ ...definition, ...M }) };
}
