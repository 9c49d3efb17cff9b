import { Const, constApplicative, Identity } from "lawful";
import type { Kind, Monoid, Of, Traversable } from "lawful";

type Traverses<T extends Kind> = Pick<Traversable<T>, "traverse">;

export const fmap =
  <T extends Kind>(T: Traverses<T>) =>
  <A, B>(f: (a: A) => B, ta: Of<T, A>): Of<T, B> =>
    T.traverse(Identity)((a) => Identity(f(a)), ta).value;

export const foldMap =
  <T extends Kind>(T: Traverses<T>) =>
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M, ta: Of<T, A>): M =>
    T.traverse(constApplicative(M))((a) => Const(f(a)), ta).value;
