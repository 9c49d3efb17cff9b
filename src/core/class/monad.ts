import type { Either } from "../data/either.ts";
import { once } from "../internal/once.ts";
import type { Kind, Of } from "../kind.ts";
import { type Applicative, applicative } from "./applicative.ts";

/**
 * An {@link Applicative} in which the next effect can depend on an earlier result.
 *
 * Laws (`monadLaws`):
 * - left identity: `bind(pure(a), k)` equals `k(a)`
 * - right identity: `bind(m, pure)` equals `m`
 * - associativity: `bind(bind(m, k), h)` equals `bind(m, x => bind(k(x), h))`
 *
 * @haskell class Applicative m => Monad m
 * @example
 * import { Just, Maybe, Nothing } from "lawful";
 *
 * const half = (n: number) => (n % 2 === 0 ? Just(n / 2) : Nothing);
 * Maybe.bind(half(12), half); // => Just(3)
 * Maybe.bind(half(6), half); // => Nothing
 */
export interface Monad<M extends Kind> extends Applicative<M> {
  /**
   * Runs `ma`, then whatever `f` makes of its result.
   *
   * @haskell (>>=) :: Monad m => m a -> (a -> m b) -> m b
   */
  readonly bind: <A, B>(ma: Of<M, A>, f: (a: A) => Of<M, B>) => Of<M, B>;
  /**
   * A loop: `Left` goes round again with a new seed, and `Right` ends it. JavaScript has no tail
   * calls, so long loops use this where Haskell would recurse through `>>=`.
   *
   * @haskell tailRecM :: MonadRec m => (a -> m (Either a b)) -> a -> m b
   */
  readonly tailRec: <A, B>(step: (a: A) => Of<M, Either<A, B>>, seed: A) => Of<M, B>;
  /**
   * True if one run calls each function given to `bind` at most once, unlike List or Cont. `Do`
   * then keeps no record for replays, and an endless loop runs in constant space.
   */
  readonly resumesOnce: boolean;
}

/**
 * What {@link monad} needs: `pure` and `bind`. Any other member that is given replaces the derived
 * one.
 *
 * @haskell {-# MINIMAL pure, (>>=) #-}
 */
export type MonadDefinition<M extends Kind> = Partial<Monad<M>> & Pick<Monad<M>, "pure" | "bind">;

/**
 * Makes a {@link Monad} from `pure` and `bind`. The derived `tailRec` recurses through `bind`, so
 * give your own if `bind` calls its function straight away and loops can be thousands of steps long.
 *
 * @haskell instance Monad m where (>>=) = ...
 * @example
 * import { type Kind, monad } from "lawful";
 *
 * interface ThunkKind extends Kind {
 *   readonly type: () => this["A"];
 * }
 * const Thunk = monad<ThunkKind>({ pure: (a) => () => a, bind: (ma, f) => () => f(ma())() });
 * Thunk.liftA2((a, b) => a * b, () => 6, () => 7)(); // => 42
 */
export function monad<M extends Kind>(definition: MonadDefinition<M>): Monad<M> {
  const { pure, bind } = definition;
  const fmap =
    definition.fmap ?? (<A, B>(f: (a: A) => B, ma: Of<M, A>): Of<M, B> => bind(ma, (a) => pure(f(a))));

  const liftA2 = <A, B, C>(f: (a: A, b: B) => C, ma: Of<M, A>, mb: Of<M, B>): Of<M, C> =>
    bind(ma, (a) => fmap((b) => f(a, b), mb));

  const liftA2Lazy = <A, B, C>(f: (a: A, b: B) => C, ma: Of<M, A>, mb: () => Of<M, B>): Of<M, C> => {
    const second = once(mb);
    return bind(ma, (a) => fmap((b) => f(a, b), second()));
  };

  const tailRec = <A, B>(step: (a: A) => Of<M, Either<A, B>>, seed: A): Of<M, B> =>
    bind(step(seed), (next) => (next.tag === "Left" ? tailRec(step, next.value) : pure(next.value)));

  return {
    ...applicative<M>({
      ...definition,
      fmap,
      liftA2: definition.liftA2 ?? liftA2,
      liftA2Lazy: definition.liftA2Lazy ?? liftA2Lazy,
    }),
    bind,
    tailRec: definition.tailRec ?? tailRec,
    resumesOnce: definition.resumesOnce ?? false,
  };
}

/**
 * Flattens two layers of a monad into one.
 *
 * @haskell join :: Monad m => m (m a) -> m a
 * @example
 * import { join, List } from "lawful";
 *
 * join(List)([[1, 2], [], [3]]); // => [1, 2, 3]
 */
export const join =
  <M extends Kind>(M: Monad<M>) =>
  <A>(mma: Of<M, Of<M, A>>): Of<M, A> =>
    M.bind(mma, (ma) => ma);
