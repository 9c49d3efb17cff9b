import { endlessRepetition } from "../internal/endless.ts";
import { push, type Stack, topDown } from "../internal/stack.ts";
import type { Kind, Of } from "../kind.ts";
import { type Applicative, applicative, type ApplicativeDefinition } from "./applicative.ts";

/**
 * An {@link Applicative} with failure and choice.
 *
 * Laws (`alternativeLaws`):
 * - left identity: `alt(empty, u)` equals `u`
 * - right identity: `alt(u, empty)` equals `u`
 * - associativity: `alt(alt(u, v), w)` equals `alt(u, alt(v, w))`
 *
 * @haskell class Applicative f => Alternative f
 * @example
 * import { Just, List, Maybe, Nothing } from "lawful";
 *
 * Maybe.alt(Nothing, Just(2)); // => Just(2)
 * List.alt([1], [2]); // => [1, 2]
 */
export interface Alternative<F extends Kind> extends Applicative<F> {
  /**
   * Failure: the choice with no options.
   *
   * @haskell empty :: Alternative f => f a
   */
  readonly empty: Of<F, never>;
  /**
   * A choice between two. Unlike in Haskell, `second` is built even if it is never used.
   *
   * @haskell (<|>) :: Alternative f => f a -> f a -> f a
   */
  readonly alt: <A>(first: Of<F, A>, second: Of<F, A>) => Of<F, A>;
  /**
   * Repeats `v` until it fails, at least once. Where Haskell would loop for ever because `v` can
   * never start failing, as with `Just(1)`, this throws.
   *
   * @haskell some :: Alternative f => f a -> f [a]
   */
  readonly some: <A>(v: Of<F, A>) => Of<F, readonly A[]>;
  /**
   * Repeats `v` until it fails, perhaps not at all. It throws where `some` does.
   *
   * @haskell many :: Alternative f => f a -> f [a]
   */
  readonly many: <A>(v: Of<F, A>) => Of<F, readonly A[]>;
}

/**
 * What {@link alternative} needs: an Applicative's definition, `empty` and `alt`. Any other member
 * that is given replaces the derived one.
 *
 * @haskell {-# MINIMAL empty, (<|>) #-}
 */
export type AlternativeDefinition<F extends Kind> = ApplicativeDefinition<F> &
  Partial<Alternative<F>> &
  Pick<Alternative<F>, "empty" | "alt">;

/** Haskell's definition, `many v = liftA2 (:) v (many v) <|> pure []`, with the knot tied by hand. */
function repeat<F extends Kind, A>(
  F: Alternative<F>,
  v: Of<F, A>,
  name: "some" | "many",
): Of<F, readonly A[]> {
  let tied = false;
  const some = F.liftA2Lazy(push, v, () => {
    if (tied) return many;
    throw endlessRepetition(name);
  });
  const many: Of<F, Stack<A>> = F.alt(some, F.pure(undefined));
  tied = true;
  return F.fmap(topDown, name === "some" ? some : many);
}

/**
 * Makes an {@link Alternative} from an Applicative, `empty` and `alt`.
 *
 * @haskell instance Alternative f where empty = ...; (<|>) = ...
 * @example
 * import { alternative, Just, Maybe, type MaybeKind, Nothing } from "lawful";
 *
 * const PreferLast = alternative<MaybeKind>({
 *   pure: Just,
 *   ap: Maybe.ap,
 *   empty: Nothing,
 *   alt: (first, second) => (second.tag === "Just" ? second : first),
 * });
 * PreferLast.alt(Just(1), Just(2)); // => Just(2)
 */
export function alternative<F extends Kind>(definition: AlternativeDefinition<F>): Alternative<F> {
  const F: Alternative<F> = {
    ...applicative(definition),
    empty: definition.empty,
    alt: definition.alt,
    some: definition.some ?? (<A>(v: Of<F, A>) => repeat(F, v, "some")),
    many: definition.many ?? (<A>(v: Of<F, A>) => repeat(F, v, "many")),
  };
  return F;
}
