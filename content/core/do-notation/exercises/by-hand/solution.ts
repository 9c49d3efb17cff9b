import type { Kind, Monad, Of } from "lawful";

export const order =
  <M extends Kind>(M: Monad<M>) =>
  (
    count: Of<M, number>,
    reserve: (stock: number) => Of<M, undefined>,
  ): Of<M, string> => {
    return M.bind(count, (stock) => {
      if (stock === 0) return M.pure("sold out");
      return M.bind(reserve(stock), () => M.pure(`one of ${stock}`));
    });
  };
