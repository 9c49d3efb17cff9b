import type { Alternative, Kind, Of } from "lawful";

export const sepBy =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, readonly A[]> => {
    const others = F.many(F.apSecond(sep, p));
    const atLeastOne = F.liftA2((first, rest) => [first, ...rest], p, others);
    return F.alt(atLeastOne, F.pure([]));
  };
