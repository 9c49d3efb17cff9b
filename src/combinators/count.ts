import {
  type Applicative,
  type Either,
  type Kind,
  Left,
  type MonadPlus,
  type Of,
  optional,
  Right,
} from "../core/index.ts";
import { bottomUp, push, type Stack } from "../core/internal/stack.ts";

function checkWhole(name: string, n: number): void {
  if (!Number.isInteger(n)) throw new TypeError(`${name} needs a whole number, but got ${n}.`);
}

/** Runs `p` `n` times, by doubling, so that even a huge `n` builds only a few actions. */
function times<F extends Kind, A>(
  F: Applicative<F>,
  n: number,
  p: Of<F, A>,
  append: (a: A, b: A) => A,
): Of<F, A> {
  if (n === 1) return p;
  const half = times(F, Math.floor(n / 2), p, append);
  const even = F.liftA2(append, half, half);
  return n % 2 === 0 ? even : F.liftA2(append, even, p);
}

/** Results that are joined in constant time, and flattened once at the end. */
type Tree<A> = { readonly item: A } | { readonly left: Tree<A>; readonly right: Tree<A> };

function flatten<A>(tree: Tree<A>, items: A[] = []): A[] {
  if ("left" in tree) return flatten(tree.right, flatten(tree.left, items));
  items.push(tree.item);
  return items;
}

/**
 * Runs `p` exactly `n` times, or not at all if `n` is 0 or less.
 *
 * @haskell count :: Applicative m => Int -> m a -> m [a]
 * @example
 * import { List } from "lawful";
 * import { count } from "lawful/combinators";
 *
 * count(List)(2, [0, 1]); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export const count =
  <F extends Kind>(F: Applicative<F>) =>
  <A>(n: number, p: Of<F, A>): Of<F, readonly A[]> => {
    checkWhole("count", n);
    if (n <= 0) return F.pure([]);
    const leaf = F.fmap<A, Tree<A>>((item) => ({ item }), p);
    return F.fmap(
      (tree) => flatten(tree),
      times(F, n, leaf, (left, right) => ({ left, right })),
    );
  };

/**
 * `count`, without the results.
 *
 * @haskell skipCount :: Applicative m => Int -> m a -> m ()
 */
export const skipCount =
  <F extends Kind>(F: Applicative<F>) =>
  (n: number, p: Of<F, unknown>): Of<F, undefined> => {
    checkWhole("skipCount", n);
    if (n <= 0) return F.pure(undefined);
    return times(
      F,
      n,
      F.fmap(() => undefined, p),
      () => undefined,
    );
  };

/**
 * Runs `p` at least `min` times, and then for as long as it succeeds, up to `max` times in all. If
 * `max` is below `min` it does not run at all. For no upper limit, use `count` and then `many`.
 *
 * @haskell count' :: MonadPlus m => Int -> Int -> m a -> m [a]
 * @example
 * import { countRange } from "lawful/combinators";
 * import * as P from "lawful/parser";
 *
 * P.parse(countRange(P.Parser)(1, 2, P.digitChar), "input", "123"); // => Right(["1", "2"])
 */
export const countRange =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(min: number, max: number, p: Of<M, A>): Of<M, readonly A[]> => {
    checkWhole("countRange", min);
    checkWhole("countRange", max);
    type Seen = readonly [count: number, items: Stack<A>];
    type Next = Either<Seen, readonly A[]>;
    const perhaps = optional(M)(p);
    const round = ([n, items]: Seen): Of<M, Next> => {
      const more = (item: A): Next => Left([n + 1, push(item, items)]);
      if (n >= max || max < min) return M.pure(Right(bottomUp(items)));
      if (n < min) return M.fmap(more, p);
      return M.fmap((item) => (item.tag === "Just" ? more(item.value) : Right(bottomUp(items))), perhaps);
    };
    return M.tailRec(round, [0, undefined]);
  };
