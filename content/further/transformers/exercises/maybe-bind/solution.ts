import type { Maybe } from "lawful";
import { type Kind, type Monad, Nothing, type Of } from "lawful";

export const bind =
  <M extends Kind>(M: Monad<M>) =>
  <A, B>(m: Of<M, Maybe<A>>, f: (a: A) => Of<M, Maybe<B>>): Of<M, Maybe<B>> => {
    return M.bind(m, (result) =>
      result.tag === "Just" ? f(result.value) : M.pure(Nothing),
    );
  };
