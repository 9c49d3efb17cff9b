import type { Kind, Monad, Of } from "lawful";

type Step<S, A> = readonly [A, S];
type Stateful<S, M extends Kind, A> = (s: S) => Of<M, Step<S, A>>;

export const lift =
  <M extends Kind>(M: Monad<M>) =>
  <S, A>(ma: Of<M, A>): Stateful<S, M, A> => {
    return (s) => M.fmap((a) => [a, s], ma);
  };

export const bind =
  <M extends Kind>(M: Monad<M>) =>
  <S, A, B>(
    m: Stateful<S, M, A>,
    f: (a: A) => Stateful<S, M, B>,
  ): Stateful<S, M, B> => {
    return (s) => M.bind(m(s), ([a, next]) => f(a)(next));
  };
