import type { Kind, Monad, Of } from "lawful";

type Free<F extends Kind, A> = Pure<A> | Step<F, A>;

interface Pure<A> {
  readonly tag: "Pure";
  readonly value: A;
}
interface Step<F extends Kind, A> {
  readonly tag: "Step";
  readonly value: Of<F, Free<F, A>>;
}

type Meaning<F extends Kind, M extends Kind> = <X>(op: Of<F, X>) => Of<M, X>;

export const foldFree =
  <M extends Kind>(M: Monad<M>) =>
  <F extends Kind, A>(meaning: Meaning<F, M>, m: Free<F, A>): Of<M, A> => {
    if (m.tag === "Pure") return M.pure(m.value);
    return M.bind(meaning(m.value), (rest) => foldFree(M)(meaning, rest));
  };
