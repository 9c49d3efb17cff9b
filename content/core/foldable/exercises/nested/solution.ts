import type { Foldable, Kind, Monoid, Of } from "lawful";

export const foldMapNested =
  <T extends Kind, U extends Kind>(T: Foldable<T>, U: Foldable<U>) =>
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M, tua: Of<T, Of<U, A>>): M =>
    T.foldMap(M)((ua) => U.foldMap(M)(f, ua), tua);
