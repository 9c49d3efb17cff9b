import type { Maybe } from "../data/maybe.ts";
import { flatten, joinRopes, type Rope, single } from "../internal/rope.ts";
import { push, type Stack, topDown } from "../internal/stack.ts";
import type { Kind, Of } from "../kind.ts";
import type { Eq } from "./eq.ts";
import { type Monoid, monoid } from "./monoid.ts";
import type { Ord } from "./ord.ts";

/**
 * A container whose items can be visited in order, and so summed up into one value.
 *
 * Laws (`foldableLaws`): every member sees the same items in the same order, so that, for one,
 * `foldMap(M)(f, ta)` equals `foldr((a, b) => M.append(f(a), b), M.mempty, ta)`.
 *
 * @haskell class Foldable t
 * @example
 * import { Just, List, Maybe, stringMonoid } from "lawful";
 *
 * List.foldMap(stringMonoid)((n) => `<${n}>`, [1, 2]); // => "<1><2>"
 * Maybe.length(Just("a")); // => 1
 */
export interface Foldable<T extends Kind> {
  /** Never set. It lets TypeScript infer `T` from a dictionary. */
  readonly kind?: T;
  /**
   * The items, one at a time. Haskell stops a fold early through a lazy `foldr`; here `null`,
   * `elem`, `find`, `any` and `all` do so through this, even on an infinite list.
   *
   * @haskell toList :: Foldable t => t a -> [a]
   */
  readonly toIterable: <A>(ta: Of<T, A>) => Iterable<A>;
  /**
   * All the items, from left to right.
   *
   * @haskell toList :: Foldable t => t a -> [a]
   */
  readonly toList: <A>(ta: Of<T, A>) => readonly A[];
  /**
   * Turns each item into a monoid's value, and combines those.
   *
   * @haskell foldMap :: (Foldable t, Monoid m) => (a -> m) -> t a -> m
   */
  readonly foldMap: <M>(M: Monoid<M>) => <A>(f: (a: A) => M, ta: Of<T, A>) => M;
  /**
   * Combines items that are a monoid's values already.
   *
   * @haskell fold :: (Foldable t, Monoid m) => t m -> m
   */
  readonly fold: <M>(M: Monoid<M>) => (tm: Of<T, M>) => M;
  /**
   * Combines from the right: `f(a, f(b, start))`. Unlike Haskell's, it always visits every item.
   *
   * @haskell foldr :: Foldable t => (a -> b -> b) -> b -> t a -> b
   */
  readonly foldr: <A, B>(f: (a: A, b: B) => B, start: B, ta: Of<T, A>) => B;
  /**
   * Combines from the left: `f(f(start, a), b)`.
   *
   * @haskell foldl' :: Foldable t => (b -> a -> b) -> b -> t a -> b
   */
  readonly foldl: <A, B>(f: (b: B, a: A) => B, start: B, ta: Of<T, A>) => B;
  /**
   * Whether there are no items.
   *
   * @haskell null :: Foldable t => t a -> Bool
   */
  readonly null: <A>(ta: Of<T, A>) => boolean;
  /**
   * How many items there are.
   *
   * @haskell length :: Foldable t => t a -> Int
   */
  readonly length: <A>(ta: Of<T, A>) => number;
  /**
   * Whether an item equals `a`.
   *
   * @haskell elem :: (Foldable t, Eq a) => a -> t a -> Bool
   */
  readonly elem: <A>(E: Eq<A>) => (a: A, ta: Of<T, A>) => boolean;
  /**
   * The greatest item, or `Nothing` where Haskell's would throw.
   *
   * @haskell maximum :: (Foldable t, Ord a) => t a -> a
   */
  readonly maximum: <A>(O: Ord<A>) => (ta: Of<T, A>) => Maybe<A>;
  /**
   * The least item, or `Nothing` where Haskell's would throw.
   *
   * @haskell minimum :: (Foldable t, Ord a) => t a -> a
   */
  readonly minimum: <A>(O: Ord<A>) => (ta: Of<T, A>) => Maybe<A>;
  /**
   * Adds the items up.
   *
   * @haskell sum :: (Foldable t, Num a) => t a -> a
   */
  readonly sum: (ta: Of<T, number>) => number;
  /**
   * Multiplies the items together.
   *
   * @haskell product :: (Foldable t, Num a) => t a -> a
   */
  readonly product: (ta: Of<T, number>) => number;
}

/**
 * What {@link foldable} needs: one of `foldMap`, `foldr` and `toIterable`. Any other member that is
 * given replaces the derived one.
 *
 * @haskell {-# MINIMAL foldMap | foldr #-}
 */
export type FoldableDefinition<T extends Kind> = Partial<Foldable<T>> &
  (Pick<Foldable<T>, "foldMap"> | Pick<Foldable<T>, "foldr"> | Pick<Foldable<T>, "toIterable">);

function itemsFrom<T extends Kind>(given: Partial<Foldable<T>>): Foldable<T>["toIterable"] {
  const { toIterable, foldr, foldMap } = given;
  if (toIterable) return toIterable;
  if (foldr) return <A>(ta: Of<T, A>) => topDown(foldr<A, Stack<A>>(push, undefined, ta));
  if (!foldMap) throw new TypeError("A Foldable needs one of foldMap, foldr and toIterable.");
  return <A>(ta: Of<T, A>) =>
    flatten(foldMap(monoid<Rope<A>>({ mempty: undefined, append: joinRopes }))(single, ta));
}

/**
 * Makes a {@link Foldable} from `foldMap`, `foldr` or `toIterable`. Only the last lets a search stop
 * before it has walked the whole container.
 *
 * @haskell instance Foldable t where foldMap = ...
 * @example
 * import { foldable, type Kind } from "lawful";
 *
 * interface Two<A> {
 *   readonly x: A;
 *   readonly y: A;
 * }
 * interface TwoKind extends Kind {
 *   readonly type: Two<this["A"]>;
 * }
 * const Two = foldable<TwoKind>({ foldMap: (M) => (f, { x, y }) => M.append(f(x), f(y)) });
 * Two.sum({ x: 3, y: 4 }); // => 7
 */
export function foldable<T extends Kind>(definition: FoldableDefinition<T>): Foldable<T> {
  const given: Partial<Foldable<T>> = definition;
  const toIterable = itemsFrom(given);

  function foldl<A, B>(f: (b: B, a: A) => B, start: B, ta: Of<T, A>): B {
    let total = start;
    for (const a of toIterable(ta)) total = f(total, a);
    return total;
  }

  function exists<A>(test: (a: A) => boolean, ta: Of<T, A>): boolean {
    for (const a of toIterable(ta)) if (test(a)) return true;
    return false;
  }

  // Maybe is itself made with this function, so its constructors cannot be imported here.
  const best =
    <A>(pick: (first: A, second: A) => A) =>
    (ta: Of<T, A>) =>
      foldl<A, Maybe<A>>(
        (found, a) => ({ tag: "Just", value: found.tag === "Just" ? pick(found.value, a) : a }),
        { tag: "Nothing" },
        ta,
      );

  const T: Foldable<T> = {
    toIterable,
    toList: given.toList ?? (<A>(ta: Of<T, A>) => Array.from(toIterable(ta))),
    // Through mconcat, which joins lists or strings without copying them again at each item.
    foldMap:
      given.foldMap ??
      (<M>(M: Monoid<M>) =>
        <A>(f: (a: A) => M, ta: Of<T, A>) =>
          M.mconcat(Array.from(toIterable(ta), (a) => f(a)))),
    fold:
      given.fold ??
      (<M>(M: Monoid<M>) =>
        (tm: Of<T, M>) =>
          T.foldMap(M)((m) => m, tm)),
    foldr:
      given.foldr ??
      (<A, B>(f: (a: A, b: B) => B, start: B, ta: Of<T, A>) =>
        T.toList(ta).reduceRight((b, a) => f(a, b), start)),
    foldl: given.foldl ?? foldl,
    null: given.null ?? (<A>(ta: Of<T, A>) => !exists(() => true, ta)),
    length: given.length ?? (<A>(ta: Of<T, A>) => foldl((count) => count + 1, 0, ta)),
    elem:
      given.elem ??
      (<A>(E: Eq<A>) =>
        (a: A, ta: Of<T, A>) =>
          exists((item) => E.equals(a, item), ta)),
    maximum: given.maximum ?? ((O) => best(O.max)),
    minimum: given.minimum ?? ((O) => best(O.min)),
    sum: given.sum ?? ((ta) => foldl((total, n) => total + n, 0, ta)),
    product: given.product ?? ((ta) => foldl((total, n) => total * n, 1, ta)),
  };
  return T;
}
