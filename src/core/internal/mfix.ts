import type { Functor } from "../class/functor.ts";
import type { Kind, Of } from "../kind.ts";
import { knot } from "./knot.ts";

/** `mfix` for a type that holds at most one result, and holds it as soon as it is built. */
export const mfixSingle =
  <M extends Kind>(fmap: Functor<M>["fmap"]) =>
  <A>(f: (self: () => A) => Of<M, A>): Of<M, A> => {
    const self = knot<A>("mfix");
    return fmap(self.tie, f(self.get));
  };
