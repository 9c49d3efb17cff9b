import {
  type Applicative,
  applicative,
  type Kind,
  type Of,
  show,
  type Traversable,
  traversable,
} from "../core/index.ts";
import { sides } from "./internal/sides.ts";
import { type NonDeterministicWalkable, nonDeterministicWalkable } from "./non-deterministic-walkable.ts";
import type { ThreeValue } from "./three-value.ts";
import { type Walkable, walkable } from "./walkable.ts";

/**
 * A function from a list of bits to a value, as a tree with one level for each bit.
 *
 * @haskell data Three a = Leaf a | Link (Three a) | Split (Three a) (Three a)
 * @example
 * import { DontCare, Leaf, Link, One, Split, Three } from "lawful/three";
 *
 * const tree: Three<number> = Split(Link(Leaf(1)), Split(Leaf(2), Leaf(3)));
 * Three.walk(tree, [true, false]); // => Leaf(2)
 * Three.nwalkValues(Three)(tree, [DontCare, One]); // => [1, 3]
 */
export type Three<A> =
  | { readonly tag: "Leaf"; readonly value: A }
  | { readonly tag: "Link"; readonly child: Three<A> }
  | { readonly tag: "Split"; readonly left: Three<A>; readonly right: Three<A> };

/**
 * `Three` with its slot open.
 *
 * @haskell Three :: Type -> Type
 */
export interface ThreeKind extends Kind {
  readonly type: Three<this["A"]>;
}

/**
 * The value, whatever the remaining bits are.
 *
 * @haskell Leaf :: a -> Three a
 */
export const Leaf = <A>(value: A): Three<A> => ({ tag: "Leaf", value });

/**
 * This bit does not matter, but later ones may.
 *
 * @haskell Link :: Three a -> Three a
 */
export const Link = <A>(child: Three<A>): Three<A> => ({ tag: "Link", child });

/**
 * This bit decides: `left` if it is false, and `right` if it is true.
 *
 * @haskell Split :: Three a -> Three a -> Three a
 */
export const Split = <A>(left: Three<A>, right: Three<A>): Three<A> => ({ tag: "Split", left, right });

/**
 * Takes a tree apart from the leaves up, with one function for each constructor.
 *
 * @haskell three :: (a -> b) -> (b -> b) -> (b -> b -> b) -> Three a -> b
 * @example
 * import { Leaf, Link, Split, three } from "lawful/three";
 *
 * const tree = Split(Link(Leaf(1)), Leaf(2));
 * three((n: number) => `${n}`, (s) => `-${s}`, (l, r) => `(${l} ${r})`, tree); // => "(-1 2)"
 */
export function three<A, B>(
  onLeaf: (value: A) => B,
  onLink: (child: B) => B,
  onSplit: (left: B, right: B) => B,
  tree: Three<A>,
): B {
  function fold(node: Three<A>): B {
    switch (node.tag) {
      case "Leaf":
        return onLeaf(node.value);
      case "Link":
        return onLink(fold(node.child));
      case "Split":
        return onSplit(fold(node.left), fold(node.right));
      default:
        throw new TypeError(`Expected a Leaf, Link or Split, but got ${show(node)}.`);
    }
  }
  return fold(tree);
}

/**
 * The most steps that it takes to reach a leaf.
 *
 * @haskell depth :: Three a -> Int
 */
export const depth = <A>(tree: Three<A>): number =>
  three<A, number>(
    () => 0,
    (child) => child + 1,
    (left, right) => Math.max(left, right) + 1,
    tree,
  );

/**
 * The value when every bit is false.
 *
 * @haskell leftmost :: Three a -> a
 */
export const leftmost = <A>(tree: Three<A>): A =>
  tree.tag === "Leaf" ? tree.value : leftmost(sides(tree)[0]);

/**
 * The value when every bit is true.
 *
 * @haskell rightmost :: Three a -> a
 */
export const rightmost = <A>(tree: Three<A>): A =>
  tree.tag === "Leaf" ? tree.value : rightmost(sides(tree)[1]);

/**
 * Negates the first bit: swaps the sides of a `Split` at the root only.
 *
 * @haskell flipThree :: Three a -> Three a
 */
export const flipThree = <A>(tree: Three<A>): Three<A> =>
  tree.tag === "Split" ? Split(tree.right, tree.left) : tree;

/**
 * Negates every bit: swaps the sides of every `Split`.
 *
 * @haskell flipAllThree :: Three a -> Three a
 */
export const flipAllThree = <A>(tree: Three<A>): Three<A> =>
  three<A, Three<A>>(Leaf, Link, (left, right) => Split(right, left), tree);

const fmap = <A, B>(f: (a: A) => B, tree: Three<A>): Three<B> =>
  three<A, Three<B>>((a) => Leaf(f(a)), Link, Split, tree);

function liftA2<A, B, C>(f: (a: A, b: B) => C, first: Three<A>, second: Three<B>): Three<C> {
  if (first.tag === "Leaf") return fmap((b) => f(first.value, b), second);
  if (second.tag === "Leaf") return fmap((a) => f(a, second.value), first);
  if (first.tag === "Link" && second.tag === "Link") return Link(liftA2(f, first.child, second.child));
  const [firstLeft, firstRight] = sides(first);
  const [secondLeft, secondRight] = sides(second);
  return Split(liftA2(f, firstLeft, secondLeft), liftA2(f, firstRight, secondRight));
}

const traverse =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => Of<F, B>, tree: Three<A>): Of<F, Three<B>> => {
    function visit(node: Three<A>): Of<F, Three<B>> {
      if (node.tag === "Leaf") return F.fmap(Leaf, f(node.value));
      if (node.tag === "Link") return F.fmap(Link, visit(node.child));
      return F.liftA2Lazy(Split, visit(node.left), () => visit(node.right));
    }
    return visit(tree);
  };

function* toIterable<A>(tree: Three<A>): Generator<A> {
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.tag === "Leaf") yield node.value;
    else if (node.tag === "Link") pending.push(node.child);
    else pending.push(node.right, node.left);
  }
}

const step = <A>(tree: Three<A>, bit: boolean): Three<A> => sides(tree)[bit ? 1 : 0];

const nstep = <A>(tree: Three<A>, value: ThreeValue): readonly Three<A>[] =>
  tree.tag === "Split" && value.tag === "DontCare" ? sides(tree) : [step(tree, value.tag === "One")];

/**
 * The instances of `Three`. Folds and traversals go from left to right, and visit a `Link`'s child
 * once. The Applicative zips: it combines the values that two trees give for the same bits. A walk
 * takes booleans, and a nondeterministic one takes `ThreeValue`s. There is no Monad or Alternative.
 *
 * @haskell instance (Applicative Three, Traversable Three, Walkable Three Bool, NonDeterministicWalkable Three ThreeValue)
 * @example
 * import { Leaf, Split, Three } from "lawful/three";
 *
 * Three.toList(Three.liftA2((a, b) => a + b, Split(Leaf(1), Leaf(2)), Leaf(10))); // => [11, 12]
 */
export const Three: Applicative<ThreeKind> &
  Traversable<ThreeKind> &
  Walkable<ThreeKind, boolean> &
  NonDeterministicWalkable<ThreeKind, ThreeValue> = {
  .../* @__PURE__ */ applicative<ThreeKind>({ fmap, pure: Leaf, liftA2 }),
  .../* @__PURE__ */ traversable<ThreeKind>({ fmap, traverse, toIterable }),
  .../* @__PURE__ */ walkable<ThreeKind, boolean>({ step }),
  .../* @__PURE__ */ nonDeterministicWalkable<ThreeKind, ThreeValue>({ nstep }),
};
