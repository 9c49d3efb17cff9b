import { Either, kleisliArrowLoop } from "lawful";

type Check<A, B> = (a: A) => Either<string, B>;

const K = kleisliArrowLoop(Either<string>());
export const id = <A>(): Check<A, A> => K.id<A>();
export const compose = <A, B, C>(g: Check<B, C>, f: Check<A, B>): Check<A, C> =>
  K.compose<A, B, C>(g, f);
