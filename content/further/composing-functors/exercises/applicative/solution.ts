import type { Applicative, Kind, Of } from "lawful";

export const pure =
  <F extends Kind, G extends Kind>(F: Applicative<F>, G: Applicative<G>) =>
  <A>(a: A): Of<F, Of<G, A>> => {
    return F.pure(G.pure(a));
  };

export const liftA2 =
  <F extends Kind, G extends Kind>(F: Applicative<F>, G: Applicative<G>) =>
  <A, B, C>(
    f: (a: A, b: B) => C,
    first: Of<F, Of<G, A>>,
    second: Of<F, Of<G, B>>,
  ): Of<F, Of<G, C>> => {
    return F.liftA2((ga, gb) => G.liftA2(f, ga, gb), first, second);
  };
