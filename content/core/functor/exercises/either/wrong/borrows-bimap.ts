import { type Either, eitherBifunctor } from "lawful";

export function fmap<E, A, B>(f: (a: A) => B, fa: Either<E, A>): Either<E, B> {
  return eitherBifunctor.bimap((e: E) => e, f, fa);
}
