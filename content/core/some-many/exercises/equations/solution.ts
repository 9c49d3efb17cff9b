import type { Kind, MonadPlus, Of } from "lawful";

type Choice<M extends Kind> = Omit<MonadPlus<M>, "some" | "many">;

export function some<M extends Kind, A>(
  M: Choice<M>,
  v: Of<M, A>,
): Of<M, readonly A[]> {
  const prepend = (a: A, rest: readonly A[]): readonly A[] => [a, ...rest];
  return M.bind(v, (a) => M.fmap((rest) => prepend(a, rest), many(M, v)));
}

export function many<M extends Kind, A>(
  M: Choice<M>,
  v: Of<M, A>,
): Of<M, readonly A[]> {
  return M.alt(some(M, v), M.pure([]));
}
