import { LazyList, List, Tree, ZipList } from "lawful";
import { example, type Gen, gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly everyPage: <A>(page: Tree<readonly A[]>) => readonly Tree<A>[];
  readonly byPosition: <A>(page: Tree<readonly A[]>) => readonly Tree<A>[];
  readonly together: <A>(trees: readonly Tree<A>[]) => Tree<readonly A[]>;
}

/** Up to three nodes, since the number of combinations grows fast. */
const small = <A>(item: Gen<A>): Gen<Tree<A>> =>
  gen
    .tuple(item, gen.list(item, 2), gen.boolean)
    .map(([root, rest, deep]) =>
      Tree(
        root,
        deep
          ? rest.reduceRight<readonly Tree<A>[]>(
              (below, a) => [Tree(a, below)],
              [],
            )
          : rest.map((a) => Tree(a)),
      ),
    );

const digit = gen.intBetween(0, 9);
const page = small(
  gen.oneOf<readonly number[]>([gen.nonEmpty(digit, 3), gen.list(digit, 2)]),
);

/** A tree in short: each label, with its subtrees in brackets. */
const sketch = ({ rootLabel, subForest }: Tree<unknown>): string =>
  JSON.stringify(rootLabel) +
  (subForest.length > 0 ? `(${subForest.map(sketch).join(" ")})` : "");

export default ({
  everyPage,
  byPosition,
  together,
}: Answer): readonly Law[] => [
  law({
    name: "everyPage",
    statement:
      "it should give every combination (subtrees are shown in brackets)",
    inputs: { page },
    got: ({ page }) => everyPage(page),
    expected: ({ page }) => Tree.sequenceA(List)<number>(page),
    observe: (pages) => pages.map(sketch),
  }),
  law({
    name: "byPosition",
    statement:
      "it should give one page for each position (subtrees are shown in brackets)",
    inputs: { page },
    got: ({ page }) => byPosition(page),
    expected: ({ page }) => [
      ...Tree.traverse(ZipList)(
        (variants: readonly number[]) => LazyList.from(variants),
        page,
      ),
    ],
    observe: (pages) => pages.map(sketch),
  }),
  law({
    name: "together",
    statement:
      "it should give a tree of every combination (subtrees are shown in brackets)",
    inputs: { trees: gen.list(small(digit), 3) },
    got: ({ trees }) => together(trees),
    expected: ({ trees }) => List.sequenceA(Tree)<number>(trees),
    observe: sketch,
  }),
  example(
    "byPosition(Tree([undefined, 0]))",
    () => byPosition(Tree([undefined, 0])),
    [Tree(undefined), Tree(0)],
  ),
  example(
    "together([Tree(1), Tree(2), Tree(3), Tree(4)])",
    () => together([Tree(1), Tree(2), Tree(3), Tree(4)]),
    Tree([1, 2, 3, 4]),
  ),
  example(
    "together([Tree([1]), Tree([2, 3])])",
    () => together([Tree([1]), Tree([2, 3])]),
    Tree([[1], [2, 3]]),
  ),
];
