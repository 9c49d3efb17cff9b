import { Endo, type Foldable, type Kind, type Of } from "lawful";

export const foldr =
  <T extends Kind>(T: Pick<Foldable<T>, "foldMap">) =>
  <A, B>(step: (a: A, b: B) => B, start: B, ta: Of<T, A>): B =>
    T.foldMap(Endo<B>())((a) => (b) => step(a, b), ta)(start);
