import { LazyList, List, Tree, ZipList } from "lawful";

export const everyPage = <A>(page: Tree<readonly A[]>): readonly Tree<A>[] =>
  Tree.sequenceA(List)<A>(page);

export const byPosition = <A>(page: Tree<readonly A[]>): readonly Tree<A>[] => [
  ...Tree.traverse(ZipList)(
    (variants: readonly A[]) => LazyList.from(variants),
    page,
  ),
];

export const together = <A>(trees: readonly Tree<A>[]): Tree<readonly A[]> =>
  trees.reduce(
    (all, tree) =>
      Tree.liftA2(
        (items: readonly A[], a: A): readonly A[] => items.concat(a),
        all,
        tree,
      ),
    Tree<readonly A[]>([]),
  );
