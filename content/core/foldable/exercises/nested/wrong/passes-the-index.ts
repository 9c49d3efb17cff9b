import type { Foldable, Kind, Monoid, Of } from "lawful";

export const foldMapNested =
  <T extends Kind, U extends Kind>(T: Foldable<T>, U: Foldable<U>) =>
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M, tua: Of<T, Of<U, A>>): M =>
    M.mconcat(
      T.toList<Of<U, A>>(tua)
        .flatMap((ua) => U.toList<A>(ua))
        .map(f),
    );
