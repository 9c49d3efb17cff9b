import { type Applicative, type Kind, List, type Of } from "lawful";

type Mailing<A> = { readonly main: A; readonly others: readonly A[] };

export const traverse =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => Of<F, B>, mailing: Mailing<A>): Of<F, Mailing<B>> =>
    F.liftA2(
      (main, others) => ({ main, others }),
      f(mailing.main),
      List.traverse(F)(f, mailing.others),
    );
