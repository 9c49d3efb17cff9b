import {
  Free,
  type Functor,
  Just,
  type Kind,
  Maybe,
  Nothing,
  runFree,
} from "lawful";

export const limit =
  <F extends Kind>(F: Functor<F>) =>
  <A>(n: number, program: Free<F, A>): Free<F, Maybe<A>> => {
    const Program = Free<F>();
    return Program.fmap((a) => Just(a), program);
  };
