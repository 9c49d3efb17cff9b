import type { Kind, Monad, Of } from "lawful";

type Block<M extends Kind> = () => Generator<Of<M, number>, number, number>;

export const run =
  <M extends Kind>(M: Monad<M>) =>
  (block: Block<M>): Of<M, number> => {
    function from(results: readonly number[]): Of<M, number> {
      const running = block();
      let at = running.next();
      for (const result of results) at = running.next(result);
      if (at.done) return M.pure(at.value);
      return M.bind(at.value, (result) => from([...results, result]));
    }
    return from([]);
  };
