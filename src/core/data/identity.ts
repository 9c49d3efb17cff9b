import type { Applicative } from "../class/applicative.ts";
import { type Comonad, comonad } from "../class/comonad.ts";
import { type MonadFix, monadFix } from "../class/monad-fix.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { callable } from "../internal/callable.ts";
import { mfixSingle } from "../internal/mfix.ts";
import type { Kind, Of } from "../kind.ts";

/**
 * Exactly one value, and no effect.
 *
 * @haskell newtype Identity a = Identity { runIdentity :: a }
 * @example
 * import { Identity } from "lawful";
 *
 * const one: Identity<number> = Identity(1);
 * one.value; // => 1
 */
export interface Identity<A> {
  readonly tag: "Identity";
  readonly value: A;
}

/**
 * `Identity` with its slot open.
 *
 * @haskell Identity :: Type -> Type
 */
export interface IdentityKind extends Kind {
  readonly type: Identity<this["A"]>;
}

const wrap = <A>(value: A): Identity<A> => ({ tag: "Identity", value });

const fmap = <A, B>(f: (a: A) => B, ma: Identity<A>): Identity<B> => wrap(f(ma.value));

type IdentityInstances = MonadFix<IdentityKind> & Traversable<IdentityKind> & Comonad<IdentityKind>;

const instances = (): IdentityInstances => ({
  ...monadFix<IdentityKind>({
    fmap,
    pure: wrap,
    bind: (ma, f) => f(ma.value),
    tailRec: (step, seed) => {
      let next = step(seed).value;
      while (next.tag === "Left") next = step(next.value).value;
      return wrap(next.value);
    },
    resumesOnce: true,
    mfix: mfixSingle<IdentityKind>(fmap),
  }),
  ...traversable<IdentityKind>({
    fmap,
    toIterable: (ma) => [ma.value],
    traverse:
      <F extends Kind>(F: Applicative<F>) =>
      <A, B>(f: (a: A) => Of<F, B>, ma: Identity<A>) =>
        F.fmap(wrap, f(ma.value)),
  }),
  ...comonad<IdentityKind>({ fmap, extract: (wa) => wa.value, duplicate: wrap }),
});

/**
 * Wraps a value when called, and also holds the instances of `Identity`.
 *
 * @haskell Identity :: a -> Identity a
 * @example
 * import { Identity } from "lawful";
 *
 * Identity.fmap((n) => n + 1, Identity(1)); // => Identity(2)
 */
export const Identity: (<A>(value: A) => Identity<A>) & IdentityInstances = /* @__PURE__ */ callable(
  <A>(value: A) => wrap(value),
  /* @__PURE__ */ instances(),
);

/**
 * Unwraps an `Identity`.
 *
 * @haskell runIdentity :: Identity a -> a
 */
export const runIdentity = <A>(ma: Identity<A>): A => ma.value;
