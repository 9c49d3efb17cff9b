import { All, Just, maxSemigroup, maybeMonoid, Nothing } from "lawful";
import type { Foldable, Kind, Maybe, Of, Ord } from "lawful";

type Folds<T extends Kind> = Pick<Foldable<T>, "foldMap">;

export const all =
  <T extends Kind>(T: Folds<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): boolean =>
    T.foldMap(All)<A>((a) => test(a), ta);

export const find =
  <T extends Kind>(T: Folds<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): Maybe<A> => {
    let found: Maybe<A> = Nothing;
    T.foldMap(All)<A>((a) => {
      if (found.tag === "Nothing" && test(a)) found = Just(a);
      return true;
    }, ta);
    return found;
  };

export const maximum =
  <T extends Kind>(T: Folds<T>) =>
  <A>(O: Ord<A>, ta: Of<T, A>): Maybe<A> =>
    T.foldMap(maybeMonoid(maxSemigroup(O)))<A>((a) => Just(a), ta);
