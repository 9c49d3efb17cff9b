import type { Comonad, Kind, Of } from "lawful";

type Rule<W extends Kind, A> = (view: Of<W, A>) => A;

export const chain =
  <W extends Kind>(W: Comonad<W>) =>
  <A>(rules: readonly Rule<W, A>[]): Rule<W, A> =>
  (view) =>
    W.extract(view);
