import { andThen, type ArrowApply, type Kind2, type Of2 } from "lawful";

type Action<P extends Kind2, A> = Of2<P, undefined, A>;

export const pure =
  <P extends Kind2>(P: ArrowApply<P>) =>
  <A>(a: A): Action<P, A> => {
    return P.arr(() => a);
  };

export const bind =
  <P extends Kind2>(P: ArrowApply<P>) =>
  <A, B>(m: Action<P, A>, k: (a: A) => Action<P, B>): Action<P, B> => {
    // What app needs: an action, and the input to run it on.
    type Call = readonly [Action<P, B>, undefined];

    const next = P.arr((a: A): Call => [k(a), undefined]);
    const chosen = andThen(P)(m, next);
    return andThen(P)(chosen, P.app<undefined, B>());
  };
