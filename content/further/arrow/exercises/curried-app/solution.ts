import { andThen, type ArrowApply, type Kind2, type Of2 } from "lawful";

/** An arrow that is given an arrow from A to B, and outputs a B. */
type Waiting<P extends Kind2, A, B> = Of2<P, Of2<P, A, B>, B>;

export const curried =
  <P extends Kind2>(P: ArrowApply<P>) =>
  <A, B>(): Of2<P, A, Waiting<P, A, B>> => {
    type F = Of2<P, A, B>;

    return P.arr((a) => {
      const pair = P.arr((f: F) => [f, a] as const);
      return andThen(P)(pair, P.app<A, B>());
    });
  };
