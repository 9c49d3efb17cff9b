import { type Foldable, type Kind, listMonoid, type Of } from "lawful";

export const toList =
  <T extends Kind>(T: Pick<Foldable<T>, "foldMap">) =>
  <A>(ta: Of<T, A>): readonly A[] =>
    T.foldMap(listMonoid<A>())((a) => [a], ta);
