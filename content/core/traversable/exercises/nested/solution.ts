import type { Applicative, Kind, Of, Traversable } from "lawful";

export const traverseNested =
  <T extends Kind, U extends Kind>(T: Traversable<T>, U: Traversable<U>) =>
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(
    f: (a: A) => Of<F, B>,
    tua: Of<T, Of<U, A>>,
  ): Of<F, Of<T, Of<U, B>>> => {
    return T.traverse(F)((ua) => U.traverse(F)(f, ua), tua);
  };
