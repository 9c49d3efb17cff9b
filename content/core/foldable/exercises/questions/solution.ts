import { All, First, Just, maxSemigroup, maybeMonoid, Nothing } from "lawful";
import type { Foldable, Kind, Maybe, Of, Ord } from "lawful";

type Folds<T extends Kind> = Pick<Foldable<T>, "foldMap">;

export const all =
  <T extends Kind>(T: Folds<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): boolean =>
    T.foldMap(All)(test, ta);

export const find =
  <T extends Kind>(T: Folds<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): Maybe<A> =>
    T.foldMap(First<A>())((a) => (test(a) ? Just(a) : Nothing), ta);

export const maximum =
  <T extends Kind>(T: Folds<T>) =>
  <A>(O: Ord<A>, ta: Of<T, A>): Maybe<A> =>
    T.foldMap(maybeMonoid(maxSemigroup(O)))((a) => Just(a), ta);
