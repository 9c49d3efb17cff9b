import {
  type Applicative,
  Either,
  type Kind,
  Left,
  List,
  listMonoid,
  Maybe,
  type Of,
  Right,
  type Traversable,
  Tree,
  tupleMonad,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly traverseNested: <T extends Kind, U extends Kind>(
    T: Traversable<T>,
    U: Traversable<U>,
  ) => <F extends Kind>(
    F: Applicative<F>,
  ) => <A, B>(
    f: (a: A) => Of<F, B>,
    tua: Of<T, Of<U, A>>,
  ) => Of<F, Of<T, Of<U, B>>>;
}

const Log = tupleMonad(listMonoid<number>());
const E = Either<number>();
const positive = (n: number): Either<number, number> =>
  n > 0 ? Right(n) : Left(n);

export default ({ traverseNested }: Answer): readonly Law[] => [
  law({
    name: "A list of lists",
    statement:
      "logging each item and adding 1 should give [the items in order, the new rows]",
    inputs: { rows: gen.list(gen.list(gen.int, 3), 3) },
    got: ({ rows }) =>
      traverseNested(List, List)(Log)<number, number>(
        (n) => [[n], n + 1],
        rows,
      ),
    expected: ({ rows }) =>
      [rows.flat(), rows.map((row) => row.map((n) => n + 1))] as const,
  }),
  law({
    name: "A list of Maybes",
    statement:
      "with an Either that rejects numbers below 1, the result should be the first of those, or else Right(cells)",
    inputs: { cells: gen.list(gen.maybe(gen.intBetween(-2, 9))) },
    got: ({ cells }) =>
      traverseNested(List, Maybe)(E)<number, number>(positive, cells),
    expected: ({ cells }) =>
      List.traverse(E)(
        (cell: Maybe<number>) => Maybe.traverse(E)(positive, cell),
        cells,
      ),
  }),
  law({
    name: "A tree of lists",
    statement:
      "logging each item and adding 1 should give [the items in order, the new tree]",
    inputs: { tree: gen.tree(gen.list(gen.int, 2)) },
    got: ({ tree }) =>
      traverseNested(Tree, List)(Log)<number, number>(
        (n) => [[n], n + 1],
        tree,
      ),
    expected: ({ tree }) =>
      [
        Tree.toList(tree).flat(),
        Tree.fmap((row: readonly number[]) => row.map((n) => n + 1), tree),
      ] as const,
  }),
  law({
    name: "Several results",
    statement:
      "with List as the effect, there should be a set of rows for every choice among the results of f",
    inputs: {
      rows: gen.list(gen.list(gen.int, 2), 2),
      f: gen.fn(gen.nonEmpty(gen.int, 2)),
    },
    got: ({ rows, f }) =>
      traverseNested(List, List)(List)<number, number>(f, rows),
    expected: ({ rows, f }) =>
      List.traverse(List)(
        (row: readonly number[]) => List.traverse(List)<number, number>(f, row),
        rows,
      ),
  }),
];
