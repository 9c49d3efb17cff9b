import type { Kind, MonadError, MonadState, Of } from "lawful";

export const atomically =
  <S, E, M extends Kind>(M: MonadState<S, M> & MonadError<E, M>) =>
  <A>(action: Of<M, A>): Of<M, A> => {
    return M.bind(M.get, (saved) =>
      M.catchError(action, (error) =>
        M.apSecond(M.put(saved), M.throwError(error)),
      ),
    );
  };
