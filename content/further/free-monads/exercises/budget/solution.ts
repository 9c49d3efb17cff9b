import type { Maybe } from "lawful";
import { Free, type Functor, Just, type Kind, Nothing, runFree } from "lawful";

export const limit =
  <F extends Kind>(F: Functor<F>) =>
  <A>(n: number, program: Free<F, A>): Free<F, Maybe<A>> => {
    const Program = Free<F>();
    const top = runFree(F)(program);
    if (top.tag === "Right") return Program.pure(Just(top.value));
    if (n <= 0) return Program.pure(Nothing);
    return Program.wrap(F.fmap((rest) => limit(F)(n - 1, rest), top.value));
  };
