import type { Kind, MonadPlus, Of } from "lawful";

type Choice<M extends Kind> = Omit<MonadPlus<M>, "some" | "many">;

export function some<M extends Kind, A>(
  M: Choice<M>,
  v: Of<M, A>,
): Of<M, readonly A[]> {
  const prepend = (a: A, rest: readonly A[]): readonly A[] =>
    ([] as A[]).concat(a, rest);
  return M.bind(v, (a: A) =>
    M.fmap((rest: readonly A[]) => prepend(a, rest), many<M, A>(M, v)),
  );
}

export function many<M extends Kind, A>(
  M: Choice<M>,
  v: Of<M, A>,
): Of<M, readonly A[]> {
  return M.alt<readonly A[]>(some<M, A>(M, v), M.pure<readonly A[]>([]));
}
