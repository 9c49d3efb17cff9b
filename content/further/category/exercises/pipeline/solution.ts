import type { Category, Kind2, Of2 } from "lawful";

export const pipeline =
  <P extends Kind2>(P: Category<P>) =>
  <A>(steps: readonly Of2<P, A, A>[]): Of2<P, A, A> =>
    steps.reduce((soFar, step) => P.compose(step, soFar), P.id<A>());
