// The loops behind several combinators. Each takes the name to report if it would never end.
import {
  type Either,
  Left,
  type Kind,
  type MonadPlus,
  type NonEmpty,
  type Of,
  optional,
  Right,
} from "../../core/index.ts";
import { bottomUp, push, type Stack } from "../../core/internal/stack.ts";
import { loop } from "./loop.ts";

export const cons = <A>(first: A, rest: readonly A[]): NonEmpty<A> => [first, ...rest];

/** Tries `end`, and otherwise folds one more `p` into the state. */
export function foldTill<M extends Kind, A, E, S>(
  M: MonadPlus<M>,
  name: string,
  p: Of<M, A>,
  end: Of<M, E>,
  add: (a: A, state: S) => S,
  initial: S,
): Of<M, readonly [S, E]> {
  type Next = Either<S, readonly [S, E]>;
  const perhapsEnd = optional(M)(end);
  const round = (state: S): Of<M, Next> =>
    M.bind(perhapsEnd, (ended) =>
      ended.tag === "Just" ? M.pure(Right([state, ended.value])) : M.fmap((a) => Left(add(a, state)), p),
    );
  return loop(M, name, round, initial);
}

export const collectTill = <M extends Kind, A, E>(
  M: MonadPlus<M>,
  name: string,
  p: Of<M, A>,
  end: Of<M, E>,
): Of<M, readonly [readonly A[], E]> =>
  M.fmap(
    ([items, last]) => [bottomUp(items), last],
    foldTill<M, A, E, Stack<A>>(M, name, p, end, push, undefined),
  );

export const skipTill = <M extends Kind, E>(
  M: MonadPlus<M>,
  name: string,
  p: Of<M, unknown>,
  end: Of<M, E>,
): Of<M, E> =>
  M.fmap(
    ([, last]) => last,
    foldTill(M, name, p, end, () => undefined, undefined),
  );

/** After a first item: goes on for as long as there is a `sep` and then a `p`. A last `sep` is consumed. */
export function moreSepEnd<M extends Kind, A>(
  M: MonadPlus<M>,
  name: string,
  p: Of<M, A>,
  sep: Of<M, unknown>,
): Of<M, readonly A[]> {
  type Next = Either<Stack<A>, readonly A[]>;
  const perhapsItem = optional(M)(p);
  const nextItem = M.bind(optional(M)(sep), (separator) =>
    separator.tag === "Just" ? perhapsItem : M.pure(separator),
  );
  const round = (items: Stack<A>): Of<M, Next> =>
    M.fmap(
      (item) => (item.tag === "Just" ? Left(push(item.value, items)) : Right(bottomUp(items))),
      nextItem,
    );
  return loop(M, name, round, undefined);
}
