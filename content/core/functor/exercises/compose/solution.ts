import type { Functor, Kind, Of } from "lawful";

export const fmapNested =
  <F extends Kind, G extends Kind>(F: Functor<F>, G: Functor<G>) =>
  <A, B>(f: (a: A) => B, fga: Of<F, Of<G, A>>): Of<F, Of<G, B>> =>
    F.fmap((ga) => G.fmap(f, ga), fga);
