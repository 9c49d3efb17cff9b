import type { Either, Kind, Monad, Of } from "../../core/index.ts";

export const LOOP: unique symbol = /* @__PURE__ */ Symbol("loop");

/** An instance that can tell when a round of a loop has used nothing up, as a parser can. */
export interface Looping<M extends Kind> {
  readonly [LOOP]?: <A, B>(name: string, step: (a: A) => Of<M, Either<A, B>>, seed: A) => Of<M, B>;
}

/** `tailRec`, for a loop that only the effect can end. An instance that sees it stall reports `name`. */
export const loop = <M extends Kind, A, B>(
  M: Monad<M> & Looping<M>,
  name: string,
  step: (a: A) => Of<M, Either<A, B>>,
  seed: A,
): Of<M, B> => {
  const own = M[LOOP];
  if (own) return own(name, step, seed);
  return M.tailRec(step, seed);
};
