import type { Kind, Monad, Of } from "lawful";

type Block<M extends Kind> = () => Generator<Of<M, number>, number, number>;

export const run =
  <M extends Kind>(M: Monad<M>) =>
  (block: Block<M>): Of<M, number> => {
    const running = block();
    function from(at: IteratorResult<Of<M, number>, number>): Of<M, number> {
      if (at.done) return M.pure(at.value);
      return M.bind(at.value, (result) => from(running.next(result)));
    }
    return from(running.next());
  };
