import type { Applicative } from "../class/applicative.ts";
import type { Kind, Of } from "../kind.ts";
import { flatten, joinRopes, single } from "./rope.ts";

/**
 * Runs `at(0)` to `at(count - 1)` in order and combines their results. Associativity lets the range
 * be split in halves, so a million effects nest only twenty deep, whatever the Applicative. The
 * right half is built on demand, so a failure on the left ends the work.
 */
export function inHalves<F extends Kind, R>(
  F: Applicative<F>,
  count: number,
  at: (index: number) => Of<F, R>,
  combine: (left: R, right: R) => R,
  none: R,
): Of<F, R> {
  function range(from: number, to: number): Of<F, R> {
    if (to - from === 1) return at(from);
    const middle = from + Math.floor((to - from) / 2);
    return F.liftA2Lazy(combine, range(from, middle), () => range(middle, to));
  }
  return count > 0 ? range(0, count) : F.pure(none);
}

/** Runs the effects in order and gathers their results, copying each result once. */
export function collect<F extends Kind, B>(
  F: Applicative<F>,
  count: number,
  at: (index: number) => Of<F, B>,
): Of<F, readonly B[]> {
  const piece = (index: number) => F.fmap(single, at(index));
  return F.fmap(flatten, inHalves(F, count, piece, joinRopes, undefined));
}

/** Runs the effects in order and drops their results. */
export function discard<F extends Kind, B>(
  F: Applicative<F>,
  count: number,
  at: (index: number) => Of<F, B>,
): Of<F, undefined> {
  const unit = () => undefined;
  return inHalves(F, count, (index) => F.fmap(unit, at(index)), unit, undefined);
}

/** For an index known to be in range. Checking for `undefined` would reject a real item. */
export const itemAt = <A>(as: readonly A[], index: number): A => as[index] as A;

export const traverseArray = <F extends Kind, A, B>(
  F: Applicative<F>,
  f: (a: A) => Of<F, B>,
  as: readonly A[],
): Of<F, readonly B[]> => collect(F, as.length, (index) => f(itemAt(as, index)));
