import type { Applicative } from "../class/applicative.ts";
import { type Comonad, comonad } from "../class/comonad.ts";
import { type MonadFix, monadFix } from "../class/monad-fix.ts";
import { type Semigroup, semigroup } from "../class/semigroup.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { itemAt } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import { List } from "./list.ts";
import { Just, type Maybe, Nothing } from "./maybe.ts";

/**
 * A list with at least one item, so that taking the first cannot fail.
 *
 * @haskell data NonEmpty a = a :| [a]
 * @example
 * import type { NonEmpty } from "lawful";
 *
 * const scores: NonEmpty<number> = [3, 1];
 * scores[0] + 1; // => 4
 */
export type NonEmpty<A> = readonly [A, ...A[]];

/**
 * `NonEmpty` with its slot open.
 *
 * @haskell NonEmpty :: Type -> Type
 */
export interface NonEmptyKind extends Kind {
  readonly type: NonEmpty<this["A"]>;
}

const isNonEmpty = <A>(as: readonly A[]): as is NonEmpty<A> => as.length > 0;

// List's operations give at least one item when given at least one, which their types do not say.
const stillNonEmpty = <A>(as: readonly A[]): NonEmpty<A> => as as NonEmpty<A>;

function instances(): MonadFix<NonEmptyKind> & Traversable<NonEmptyKind> & Comonad<NonEmptyKind> {
  const fmap = <A, B>(f: (a: A) => B, as: NonEmpty<A>) => stillNonEmpty(List.fmap(f, as));
  return {
    ...monadFix<NonEmptyKind>({
      fmap,
      pure: (a) => [a],
      bind: (as, f) => stillNonEmpty(List.bind(as, f)),
      tailRec: (step, seed) => stillNonEmpty(List.tailRec(step, seed)),
      mfix: (f) => stillNonEmpty(List.mfix(f)),
    }),
    ...traversable<NonEmptyKind>({
      fmap,
      toIterable: (as) => as,
      length: (as) => as.length,
      traverse:
        <F extends Kind>(F: Applicative<F>) =>
        <A, B>(f: (a: A) => Of<F, B>, as: NonEmpty<A>) =>
          F.fmap(stillNonEmpty, List.traverse(F)(f, as)),
    }),
    ...comonad<NonEmptyKind>({
      fmap,
      extract: (as) => as[0],
      extend: (f, as) => stillNonEmpty(as.map((_, index) => f(stillNonEmpty(as.slice(index))))),
    }),
  };
}

/**
 * The instances of `NonEmpty`. As a Monad it is `List` without failure. As a Comonad its focus is
 * the first item and the context is the rest; each rest is a copy, so `extend` is quadratic.
 *
 * @haskell instance MonadFix NonEmpty; instance Traversable NonEmpty; instance Comonad NonEmpty
 * @example
 * import { NonEmpty } from "lawful";
 *
 * NonEmpty.duplicate([1, 2, 3]); // => [[1, 2, 3], [2, 3], [3]]
 */
export const NonEmpty: MonadFix<NonEmptyKind> & Traversable<NonEmptyKind> & Comonad<NonEmptyKind> =
  /* @__PURE__ */ instances();

/**
 * Checks once that a list has an item, and keeps the proof in its type.
 *
 * @haskell nonEmpty :: [a] -> Maybe (NonEmpty a)
 * @example
 * import { nonEmpty } from "lawful";
 *
 * nonEmpty([1]); // => Just([1])
 * nonEmpty([]); // => Nothing
 */
export const nonEmpty = <A>(as: readonly A[]): Maybe<NonEmpty<A>> => (isNonEmpty(as) ? Just(as) : Nothing);

/**
 * The first item, which is sure to be there.
 *
 * @haskell head :: NonEmpty a -> a
 */
export const head = <A>(as: NonEmpty<A>): A => as[0];

/**
 * All but the first item.
 *
 * @haskell tail :: NonEmpty a -> [a]
 */
export const tail = <A>(as: NonEmpty<A>): readonly A[] => as.slice(1);

/**
 * The last item, which is sure to be there.
 *
 * @haskell last :: NonEmpty a -> a
 */
export const last = <A>(as: NonEmpty<A>): A => itemAt(as, as.length - 1);

/**
 * Non-empty lists under concatenation: a Semigroup that cannot be a Monoid.
 *
 * @haskell instance Semigroup (NonEmpty a)
 */
export const nonEmptySemigroup = <A>(): Semigroup<NonEmpty<A>> =>
  semigroup<NonEmpty<A>>({ append: (first, second) => [...first, ...second] });
