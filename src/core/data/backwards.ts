import { type Applicative, applicative } from "../class/applicative.ts";
import type { Kind, Of } from "../kind.ts";

/**
 * The same Applicative with its effects run last to first. The results keep their places.
 *
 * @haskell instance Applicative f => Applicative (Backwards f)
 * @example
 * import { Backwards, Either, Left, List } from "lawful";
 *
 * List.sequenceA(Backwards(Either<string>()))([Left("first"), Left("last")]); // => Left("last")
 */
export const Backwards = <F extends Kind>(F: Applicative<F>): Applicative<F> =>
  applicative<F>({
    fmap: F.fmap,
    pure: F.pure,
    liftA2: <A, B, C>(f: (a: A, b: B) => C, fa: Of<F, A>, fb: Of<F, B>) =>
      F.liftA2((b, a) => f(a, b), fb, fa),
  });
