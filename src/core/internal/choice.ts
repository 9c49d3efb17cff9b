import type { Monad } from "../class/monad.ts";
import { type MonadPlus, monadPlus } from "../class/monad-plus.ts";
import { type Either, Left, Right } from "../data/either.ts";
import type { Kind, Of } from "../kind.ts";
import { bottomUp, push, type Stack } from "./stack.ts";
import { isPure } from "./steps.ts";

/** A MonadPlus whose `some` and `many` are loops. Haskell's recursion would nest one `alt` for each item. */
export function withChoice<M extends Kind>(
  M: Monad<M>,
  empty: Of<M, never>,
  alt: MonadPlus<M>["alt"],
): MonadPlus<M> {
  function repeat<A>(name: "some" | "many", v: Of<M, A>): (found: Stack<A>) => Of<M, readonly A[]> {
    if (isPure(v))
      throw new Error(`${name}(v) would never end: it repeats v until v fails, and pure never does.`);
    type Next = Either<Stack<A>, Stack<A>>;
    const step = (found: Stack<A>): Of<M, Next> =>
      alt(
        M.fmap((a) => Left(push(a, found)), v),
        M.pure(Right(found)),
      );
    return (found) => M.fmap(bottomUp, M.tailRec(step, found));
  }

  return monadPlus<M>({
    ...M,
    empty,
    alt,
    many: <A>(v: Of<M, A>) => M.bind(M.pure(undefined), repeat("many", v)),
    some: <A>(v: Of<M, A>) =>
      M.bind(
        M.fmap((a) => push(a, undefined), v),
        repeat("some", v),
      ),
  });
}
