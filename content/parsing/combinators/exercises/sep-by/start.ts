import type { Alternative, Kind, Of } from "lawful";

export const sepBy =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, readonly A[]> => {
    return F.many(p);
  };
