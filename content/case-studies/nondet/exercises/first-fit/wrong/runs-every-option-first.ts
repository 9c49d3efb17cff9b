import { List, optional } from "lawful";
import * as E from "lawful/effect";

const M = E.effMonadPlus<E.State<number>>();

type Program<A> = E.Eff<E.State<number> | E.NonDet, A>;

export const firstThat = <A, B>(
  options: readonly Program<A>[],
  next: (a: A) => Program<B>,
): Program<B> =>
  M.bind(
    List.traverse(M)((option: Program<A>) => optional(M)(option), options),
    (results) =>
      E.sumEff(
        results.flatMap((a) => (a.tag === "Just" ? [next(a.value)] : [])),
      ),
  );
