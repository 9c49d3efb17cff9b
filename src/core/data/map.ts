import type { Applicative } from "../class/applicative.ts";
import { type Functor, functor } from "../class/functor.ts";
import { type Monoid, monoid } from "../class/monoid.ts";
import { comparing, type Ord, sortBy } from "../class/ord.ts";
import type { Semigroup } from "../class/semigroup.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { traverseArray } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import { fst, snd } from "./tuple.ts";

/**
 * JavaScript's own `Map`, with its type of key fixed and its value slot open. It tells keys apart
 * by identity, so they should be primitives. There is no Applicative: `pure` would need every key.
 *
 * @haskell Map k :: Type -> Type
 * @example
 * import { mapFunctor } from "lawful";
 *
 * mapFunctor<string>().fmap((n) => n + 1, new Map([["a", 1]])); // => Map([["a", 2]])
 */
export interface MapKind<K> extends Kind {
  readonly type: ReadonlyMap<K, this["A"]>;
}

/**
 * Maps over the values and keeps the keys.
 *
 * @haskell instance Functor (Map k)
 */
export const mapFunctor = <K>(): Functor<MapKind<K>> =>
  functor<MapKind<K>>({ fmap: (f, map) => new Map(Array.from(map, ([key, a]) => [key, f(a)])) });

/**
 * Visits the values in the order of their keys, as Haskell does. Going by the order of insertion
 * would let two equal maps fold differently.
 *
 * @haskell instance Traversable (Map k)
 * @example
 * import { mapTraversable, stringOrd } from "lawful";
 *
 * mapTraversable(stringOrd).toList(new Map([["b", 1], ["a", 2]])); // => [2, 1]
 */
export function mapTraversable<K>(O: Ord<K>): Traversable<MapKind<K>> {
  const entries = <A>(map: ReadonlyMap<K, A>) => sortBy(comparing(O)(fst<K, A>), [...map]);
  return traversable<MapKind<K>>({
    ...mapFunctor<K>(),
    toIterable: (map) => entries(map).map(snd),
    length: (map) => map.size,
    null: (map) => map.size === 0,
    traverse:
      <F extends Kind>(F: Applicative<F>) =>
      <A, B>(f: (a: A) => Of<F, B>, map: ReadonlyMap<K, A>) => {
        const visit = ([key, a]: readonly [K, A]) => F.fmap<B, readonly [K, B]>((b) => [key, b], f(a));
        return F.fmap((visited) => new Map(visited), traverseArray(F, visit, entries(map)));
      },
  });
}

/**
 * The union of maps, combining the values of a key that is in both. Haskell's own instance keeps
 * the left value and drops the other; for that, pass `{ append: (left) => left }`.
 *
 * @haskell unionWith (<>) :: (Ord k, Semigroup a) => Map k a -> Map k a -> Map k a
 * @example
 * import { List, mapMonoid, Sum } from "lawful";
 *
 * const Tally = mapMonoid<string, number>(Sum);
 * List.foldMap(Tally)((word) => new Map([[word, 1]]), ["a", "b", "a"]); // => Map([["a", 2], ["b", 1]])
 */
export function mapMonoid<K, A>(S: Semigroup<A>): Monoid<ReadonlyMap<K, A>> {
  function mconcat(maps: readonly ReadonlyMap<K, A>[]): ReadonlyMap<K, A> {
    const union = new Map<K, A>();
    for (const map of maps) {
      // `has` vouches for `get`, whose `undefined` may be a real value.
      for (const [key, a] of map) union.set(key, union.has(key) ? S.append(union.get(key) as A, a) : a);
    }
    return union;
  }
  return monoid<ReadonlyMap<K, A>>({ mempty: new Map(), append: (a, b) => mconcat([a, b]), mconcat });
}
