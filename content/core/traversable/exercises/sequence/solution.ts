import type { Applicative, Kind, Of, Traversable } from "lawful";

export const sequenceA =
  <T extends Kind>(T: Pick<Traversable<T>, "traverse">) =>
  <F extends Kind>(F: Applicative<F>) =>
  <A>(tfa: Of<T, Of<F, A>>): Of<F, Of<T, A>> => {
    return T.traverse(F)((fa) => fa, tfa);
  };

export const traverse =
  <T extends Kind>(T: Pick<Traversable<T>, "fmap" | "sequenceA">) =>
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => Of<F, B>, ta: Of<T, A>): Of<F, Of<T, B>> => {
    return T.sequenceA(F)(T.fmap(f, ta));
  };
