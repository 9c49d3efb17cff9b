import type { Alternative } from "../class/alternative.ts";
import type { Applicative } from "../class/applicative.ts";
import type { MonadFail } from "../class/monad-fail.ts";
import type { MonadFix } from "../class/monad-fix.ts";
import { type MonadPlus, monadPlus } from "../class/monad-plus.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { checkedCount } from "../internal/count.ts";
import { endlessRepetition } from "../internal/endless.ts";
import { knot } from "../internal/knot.ts";
import { cons, defer, LazyList as Cells, match, nil } from "../internal/lazy-cells.ts";
import {
  append,
  drop,
  fromIterable,
  isEmpty,
  iterate,
  map,
  repeat,
  take,
  zipWith,
} from "../internal/lazy-operations.ts";
import { push, type Stack } from "../internal/stack.ts";
import { traverseArray } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import type { Either } from "./either.ts";
import { Just, type Maybe, Nothing } from "./maybe.ts";

/**
 * A list that works out its items when they are asked for, and remembers them, so it may be
 * infinite. Unlike in Haskell, reaching an item also evaluates it.
 *
 * @haskell data [] a = [] | a : [a]
 * @example
 * import { LazyList } from "lawful";
 *
 * const powers: LazyList<number> = LazyList.iterate((n) => n * 2, 1);
 * [...LazyList.take(4, powers)]; // => [1, 2, 4, 8]
 */
export type LazyList<A> = Cells<A>;

/**
 * `LazyList` with its slot open.
 *
 * @haskell [] :: Type -> Type
 */
export interface LazyListKind extends Kind {
  readonly type: LazyList<this["A"]>;
}

interface LazyListFunctions {
  /**
   * The items of an array, a generator or any other iterable, each read when it is first needed.
   *
   * @haskell fromList :: [a] -> [a]
   */
  readonly from: <A>(items: Iterable<A>) => LazyList<A>;
  /**
   * An item in front of a list that is built later, and may refer to this one.
   *
   * @haskell (:) :: a -> [a] -> [a]
   */
  readonly cons: <A>(head: A, tail: () => LazyList<A>) => LazyList<A>;
  /**
   * A list that is built when its first item is needed.
   *
   * @haskell defer :: (() -> [a]) -> [a]
   */
  readonly defer: <A>(build: () => LazyList<A>) => LazyList<A>;
  /**
   * The first item and the rest, unless the list is empty.
   *
   * @haskell uncons :: [a] -> Maybe (a, [a])
   */
  readonly uncons: <A>(as: LazyList<A>) => Maybe<readonly [A, LazyList<A>]>;
  /**
   * `start`, `f(start)`, `f(f(start))` and so on, without end.
   *
   * @haskell iterate :: (a -> a) -> a -> [a]
   */
  readonly iterate: <A>(f: (a: A) => A, start: A) => LazyList<A>;
  /**
   * One item, without end.
   *
   * @haskell repeat :: a -> [a]
   */
  readonly repeat: <A>(a: A) => LazyList<A>;
  /**
   * Grows a list from a seed, until `step` gives `Nothing`.
   *
   * @haskell unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
   */
  readonly unfoldr: <A, B>(step: (seed: B) => Maybe<readonly [A, B]>, seed: B) => LazyList<A>;
  /**
   * At most the first `count` items.
   *
   * @haskell take :: Int -> [a] -> [a]
   */
  readonly take: <A>(count: number, as: LazyList<A>) => LazyList<A>;
  /**
   * What follows the first `count` items.
   *
   * @haskell drop :: Int -> [a] -> [a]
   */
  readonly drop: <A>(count: number, as: LazyList<A>) => LazyList<A>;
  /**
   * The items before the first that fails the test.
   *
   * @haskell takeWhile :: (a -> Bool) -> [a] -> [a]
   */
  readonly takeWhile: <A>(test: (a: A) => boolean, as: LazyList<A>) => LazyList<A>;
  /**
   * The items that pass the test.
   *
   * @haskell filter :: (a -> Bool) -> [a] -> [a]
   */
  readonly filter: <A>(test: (a: A) => boolean, as: LazyList<A>) => LazyList<A>;
  /**
   * Combines the items at each index, until the shorter list ends.
   *
   * @haskell zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
   */
  readonly zipWith: <A, B, C>(f: (a: A, b: B) => C, as: LazyList<A>, bs: LazyList<B>) => LazyList<C>;
}

const functions: LazyListFunctions = {
  from: fromIterable,
  cons: (head, tail) => cons(head, defer(tail)),
  defer,
  uncons: (as) => {
    const cell = Cells.force(as);
    return cell ? Just([cell.head, cell.tail]) : Nothing;
  },
  iterate,
  repeat,
  unfoldr: (step, seed) =>
    defer(() => {
      const next = step(seed);
      return next.tag === "Just" ? cons(next.value[0], functions.unfoldr(step, next.value[1])) : nil;
    }),
  take: (count, as) => take(checkedCount("take", count), as),
  drop: (count, as) => drop(checkedCount("drop", count), as),
  takeWhile: (test, as) => match(as, (a, rest) => (test(a) ? cons(a, functions.takeWhile(test, rest)) : nil)),
  filter: (test, as) => bind(as, (a) => (test(a) ? cons(a, nil) : nil)),
  zipWith,
};

const bind = <A, B>(as: LazyList<A>, f: (a: A) => LazyList<B>): LazyList<B> =>
  match(as, (a, rest) => append(f(a), bind(rest, f)));

/** A depth-first search. Recursing through `bind` would pass each result up through every level. */
function tailRec<A, B>(step: (a: A) => LazyList<Either<A, B>>, seed: A): LazyList<B> {
  type Branches = LazyList<Either<A, B>>;
  const search = (branches: Branches, pending: Stack<Branches>): LazyList<B> =>
    match(
      branches,
      (next, rest) =>
        next.tag === "Right"
          ? cons(next.value, search(rest, pending))
          : search(step(next.value), push(rest, pending)),
      () => (pending ? search(pending.top, pending.below) : nil),
    );
  return defer(() => search(step(seed), undefined));
}

/** Each result refers to itself, so `f` runs once for each, as it does in Haskell. */
function mfix<A>(f: (self: () => A) => LazyList<A>): LazyList<A> {
  const from = (index: number): LazyList<A> =>
    defer(() => {
      const self = knot<A>("mfix");
      return match(drop(index, f(self.get)), (a) => cons(self.tie(a), from(index + 1)));
    });
  return from(0);
}

const repeating =
  (name: "some" | "many", ofEmpty: LazyList<readonly never[]>): Alternative<LazyListKind>["many"] =>
  (v) => {
    if (isEmpty(v)) return ofEmpty;
    throw endlessRepetition(name);
  };

type LazyListInstances = MonadPlus<LazyListKind> &
  MonadFail<LazyListKind> &
  MonadFix<LazyListKind> &
  Traversable<LazyListKind> &
  LazyListFunctions;

const instances = (): LazyListInstances => ({
  ...monadPlus<LazyListKind>({
    fmap: map,
    pure: (a) => cons(a, nil),
    bind,
    tailRec,
    empty: nil,
    alt: append,
    some: repeating("some", nil),
    many: repeating("many", cons([], nil)),
  }),
  ...traversable<LazyListKind>({
    fmap: map,
    toIterable: (as) => as,
    traverse:
      <F extends Kind>(F: Applicative<F>) =>
      <A, B>(f: (a: A) => Of<F, B>, as: LazyList<A>) =>
        F.fmap(fromIterable, traverseArray(F, f, [...as])),
  }),
  fail: () => nil,
  mfix,
  ...functions,
});

/**
 * The instances of `LazyList`, which are `List`'s, and the functions that build and cut one. On an
 * infinite list `null`, `elem`, `find`, `any` and `all` can end; the other folds and `traverse` cannot.
 *
 * @haskell instance MonadPlus []; instance MonadFail []; instance MonadFix []; instance Traversable []
 * @example
 * import { find, LazyList } from "lawful";
 *
 * const fibs: LazyList<number> = LazyList.cons(0, () =>
 *   LazyList.cons(1, () => LazyList.zipWith((a, b) => a + b, fibs, LazyList.drop(1, fibs))),
 * );
 * find(LazyList)((n) => n > 100, fibs); // => Just(144)
 */
export const LazyList: LazyListInstances = /* @__PURE__ */ instances();
