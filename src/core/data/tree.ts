import type { Applicative } from "../class/applicative.ts";
import { type Comonad, comonad } from "../class/comonad.ts";
import { type Monad, monad } from "../class/monad.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { callable } from "../internal/callable.ts";
import { itemAt, traverseArray } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import type { Either } from "./either.ts";

/**
 * A label with any number of subtrees. Unlike Haskell's it is strict and finite. Its functions are
 * loops, so it may be of any depth.
 *
 * @haskell data Tree a = Node { rootLabel :: a, subForest :: [Tree a] }
 * @example
 * import { Tree } from "lawful";
 *
 * const sizes: Tree<number> = Tree(1, [Tree(2, [Tree(3)]), Tree(4)]);
 * Tree.toList(sizes); // => [1, 2, 3, 4]
 */
export interface Tree<A> {
  readonly tag: "Tree";
  readonly rootLabel: A;
  readonly subForest: readonly Tree<A>[];
}

/**
 * `Tree` with its slot open.
 *
 * @haskell Tree :: Type -> Type
 */
export interface TreeKind extends Kind {
  readonly type: Tree<this["A"]>;
}

/** One level of a tree: a label, and a seed for each subtree. */
type Level<A, Seed> = readonly [A, readonly Seed[]];

const node = <A>(rootLabel: A, subForest: readonly Tree<A>[] = []): Tree<A> => ({
  tag: "Tree",
  rootLabel,
  subForest,
});

const levelOf = <A>(tree: Tree<A>): Level<A, Tree<A>> => [tree.rootLabel, tree.subForest];

/** Each parent comes before its children, and those from left to right. */
function* preorder<A, Seed>(expand: (seed: Seed) => Level<A, Seed>, root: Seed): Generator<Level<A, Seed>> {
  const pending = [{ seed: root }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const level = expand(next.seed);
    yield level;
    for (const seed of level[1].toReversed()) pending.push({ seed });
  }
}

/** Going through a preorder backwards meets every child before its parent. */
function assemble<A, B>(
  combine: (label: A, children: readonly B[]) => B,
  levels: Iterable<Level<A, unknown>>,
): B {
  const finished: B[] = [];
  for (const [label, seeds] of [...levels].reverse()) {
    const children = finished.splice(finished.length - seeds.length).reverse();
    finished.push(combine(label, children));
  }
  return itemAt(finished, 0);
}

/**
 * Grows a tree from a seed: `expand` gives a label and the seeds of the subtrees.
 *
 * @haskell unfoldTree :: (b -> (a, [b])) -> b -> Tree a
 * @example
 * import { Tree, unfoldTree } from "lawful";
 *
 * Tree.toList(unfoldTree((n: number) => [n, n < 3 ? [2 * n, 2 * n + 1] : []], 1)); // => [1, 2, 4, 5, 3]
 */
export const unfoldTree = <A, B>(expand: (seed: B) => readonly [A, readonly B[]], seed: B): Tree<A> =>
  assemble<A, Tree<A>>(node, preorder(expand, seed));

/**
 * Sums a tree up from its leaves: `combine` gets a label and the results for its subtrees.
 *
 * @haskell foldTree :: (a -> [b] -> b) -> Tree a -> b
 * @example
 * import { foldTree, Tree } from "lawful";
 *
 * const bracket = (label: string, children: readonly string[]) => `${label}(${children.join(" ")})`;
 * foldTree(bracket, Tree("a", [Tree("b"), Tree("c")])); // => "a(b() c())"
 */
export const foldTree = <A, B>(combine: (label: A, children: readonly B[]) => B, tree: Tree<A>): B =>
  assemble(combine, preorder(levelOf<A>, tree));

const extend = <A, B>(f: (subtree: Tree<A>) => B, tree: Tree<A>): Tree<B> =>
  unfoldTree((subtree: Tree<A>) => [f(subtree), subtree.subForest], tree);

const fmap = <A, B>(f: (a: A) => B, tree: Tree<A>): Tree<B> =>
  extend((subtree) => f(subtree.rootLabel), tree);

const bind = <A, B>(tree: Tree<A>, f: (a: A) => Tree<B>): Tree<B> =>
  foldTree<Tree<B>, Tree<B>>(
    (graft, children) => node(graft.rootLabel, graft.subForest.concat(children)),
    fmap(f, tree),
  );

function tailRec<A, B>(step: (a: A) => Tree<Either<A, B>>, seed: A): Tree<B> {
  type Unfinished = Tree<Either<A, B>>;
  function expand(tree: Unfinished): Level<B, Unfinished> {
    const forests = [];
    for (let current = tree; ;) {
      forests.push(current.subForest);
      const next = current.rootLabel;
      if (next.tag === "Right") return [next.value, forests.reverse().flat()];
      current = step(next.value);
    }
  }
  return unfoldTree(expand, step(seed));
}

function* labels<A>(tree: Tree<A>): Generator<A> {
  for (const [label] of preorder(levelOf<A>, tree)) yield label;
}

const traverse =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => Of<F, B>, tree: Tree<A>): Of<F, Tree<B>> => {
    const levels = [...preorder(levelOf<A>, tree)];
    const relabel = (bs: readonly B[]) =>
      assemble<B, Tree<B>>(
        node,
        levels.map(([, children], index) => [itemAt(bs, index), children]),
      );
    return F.fmap(
      relabel,
      traverseArray(F, ([a]) => f(a), levels),
    );
  };

type TreeInstances = Monad<TreeKind> & Traversable<TreeKind> & Comonad<TreeKind>;

const instances = (): TreeInstances => ({
  ...monad<TreeKind>({ fmap, pure: (a) => node(a), bind, tailRec }),
  ...traversable<TreeKind>({ fmap, toIterable: labels, traverse }),
  ...comonad<TreeKind>({ fmap, extract: (tree) => tree.rootLabel, extend }),
});

/**
 * Makes a tree when called, and also holds the instances of `Tree`. Folds visit a parent before its
 * children. `bind` grafts a tree in at each label, with the new subtrees ahead of the old, and
 * `extend` sees the whole subtree at each label.
 *
 * @haskell Node :: a -> [Tree a] -> Tree a
 * @example
 * import { Tree } from "lawful";
 *
 * const totals = Tree.extend(Tree.sum, Tree(1, [Tree(2, [Tree(3)]), Tree(4)]));
 * Tree.toList(totals); // => [10, 5, 3, 4]
 */
export const Tree: (<A>(rootLabel: A, subForest?: readonly Tree<A>[]) => Tree<A>) & TreeInstances =
  /* @__PURE__ */ callable(
    <A>(rootLabel: A, subForest?: readonly Tree<A>[]) => node(rootLabel, subForest),
    /* @__PURE__ */ instances(),
  );
