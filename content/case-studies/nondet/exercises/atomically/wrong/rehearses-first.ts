import * as E from "lawful/effect";

type Program<A> = E.Eff<E.State<number> | E.NonDet, A>;

const Wallet = E.State<number>();
const M = E.effMonadPlus<E.State<number>>();

export const atomically = <A>(m: Program<A>): Program<A> =>
  M.bind(Wallet.get, (before) =>
    M.alt<A>(
      M.apSecond(m, M.apSecond(Wallet.put(before), m)),
      M.apSecond(Wallet.put(before), M.empty),
    ),
  );
