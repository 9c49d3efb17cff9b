import type { Kind, MonadPlus, Of } from "lawful";

type Coins = readonly number[];

export function pay<M extends Kind>(
  M: MonadPlus<M>,
  purse: Coins,
  amount: number,
): Of<M, Coins> {
  if (amount === 0) return M.pure([]);
  const [coin, ...rest] = purse;
  if (coin === undefined || amount < 0) return M.empty;

  const withCoin = (others: Coins): Coins => [coin, ...others];
  const useIt = M.alt(M.pure(true), M.pure(false));
  return M.bind(useIt, (use) =>
    use ? M.fmap(withCoin, pay(M, rest, amount - coin)) : pay(M, rest, amount),
  );
}
