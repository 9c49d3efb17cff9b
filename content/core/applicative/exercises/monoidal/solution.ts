import type { Applicative, Kind, Monoidal, Of } from "lawful";

export function unit<F extends Kind>(F: Applicative<F>): Of<F, undefined> {
  return F.pure(undefined);
}

export const pair =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(fa: Of<F, A>, fb: Of<F, B>): Of<F, readonly [A, B]> => {
    return F.liftA2((a, b) => [a, b] as const, fa, fb);
  };

export const pure =
  <F extends Kind>(M: Monoidal<F>) =>
  <A>(a: A): Of<F, A> => {
    return M.fmap(() => a, M.unit);
  };

export const ap =
  <F extends Kind>(M: Monoidal<F>) =>
  <A, B>(ff: Of<F, (a: A) => B>, fa: Of<F, A>): Of<F, B> => {
    return M.fmap(([f, a]) => f(a), M.pair(ff, fa));
  };
