import {
  andThen,
  type Arrow,
  type Category,
  type Kind2,
  type Of2,
} from "lawful";

type Pair<A, B> = readonly [A, B];
type Basic<P extends Kind2> = Category<P> & Pick<Arrow<P>, "arr" | "first">;

export const second =
  <P extends Kind2>(P: Basic<P>) =>
  <A, B, C>(f: Of2<P, A, B>): Of2<P, Pair<C, A>, Pair<C, B>> => {
    const flipPair = <X, Y>() =>
      P.arr(([x, y]: Pair<X, Y>): Pair<Y, X> => [y, x]);

    const flipped = andThen(P)(flipPair<C, A>(), P.first(f));
    return andThen(P)(flipped, flipPair<B, C>());
  };
