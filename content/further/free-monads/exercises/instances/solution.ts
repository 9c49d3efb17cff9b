import type { Functor, Kind, Of } from "lawful";

type Free<F extends Kind, A> = Pure<A> | Step<F, A>;

interface Pure<A> {
  readonly tag: "Pure";
  readonly value: A;
}
interface Step<F extends Kind, A> {
  readonly tag: "Step";
  readonly value: Of<F, Free<F, A>>;
}

export const Pure = <A>(value: A): Pure<A> => ({ tag: "Pure", value });
export const Step = <F extends Kind, A>(
  value: Of<F, Free<F, A>>,
): Free<F, A> => ({
  tag: "Step",
  value,
});

export const fmap =
  <F extends Kind>(F: Functor<F>) =>
  <A, B>(f: (a: A) => B, m: Free<F, A>): Free<F, B> => {
    if (m.tag === "Pure") return Pure(f(m.value));
    return Step(F.fmap((rest) => fmap(F)(f, rest), m.value));
  };

export const bind =
  <F extends Kind>(F: Functor<F>) =>
  <A, B>(m: Free<F, A>, k: (a: A) => Free<F, B>): Free<F, B> => {
    if (m.tag === "Pure") return k(m.value);
    return Step(F.fmap((rest) => bind(F)(rest, k), m.value));
  };
