import {
  Down,
  type Foldable,
  type Kind,
  List,
  type ListKind,
  listToMaybe,
  type Maybe,
  numberOrd,
  type Of,
  type Ord,
  ord,
  show,
  stringOrd,
  Tree,
  type TreeKind,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";

type Folds<T extends Kind> = Pick<Foldable<T>, "foldMap">;

export interface Answer {
  readonly all: <T extends Kind>(
    T: Folds<T>,
  ) => <A>(test: (a: A) => boolean, ta: Of<T, A>) => boolean;
  readonly find: <T extends Kind>(
    T: Folds<T>,
  ) => <A>(test: (a: A) => boolean, ta: Of<T, A>) => Maybe<A>;
  readonly maximum: <T extends Kind>(
    T: Folds<T>,
  ) => <A>(O: Ord<A>, ta: Of<T, A>) => Maybe<A>;
}

const lists: Folds<ListKind> = { foldMap: List.foldMap };
const trees: Folds<TreeKind> = { foldMap: Tree.foldMap };
// It works from the far end, so only the monoid gives the right order.
const fromTheRight: Folds<ListKind> = {
  foldMap: (M) => (f, ta) =>
    ta.reduceRight((rest, a) => M.append(f(a), rest), M.mempty),
};
const AsText = ord<unknown>({
  compare: (a, b) => stringOrd.compare(show(a), show(b)),
});
const test = gen.fn(gen.boolean);

export default ({ all, find, maximum }: Answer): readonly Law[] => [
  law({
    name: "all",
    statement: "all(List)(test, ta) should say whether every item passes",
    inputs: { ta: gen.list(gen.value), test },
    got: ({ ta, test }) => all(lists)((a) => test(a), ta),
    expected: ({ ta, test }) => ta.every((a) => test(a)),
  }),
  law({
    name: "find",
    statement: "find(List)(test, ta) should be the first item that passes",
    inputs: { ta: gen.list(gen.value), test },
    got: ({ ta, test }) => find(lists)((a) => test(a), ta),
    expected: ({ ta, test }) => listToMaybe(ta.filter((a) => test(a))),
  }),
  law({
    name: "maximum",
    statement: "maximum(List)(numberOrd, ta) should be the greatest item",
    inputs: { ta: gen.list(gen.int) },
    got: ({ ta }) => maximum(lists)(numberOrd, ta),
    expected: ({ ta }) => List.maximum(numberOrd)(ta),
  }),
  law({
    name: "Another container and another order",
    statement: "maximum(Tree)(Down(numberOrd), ta) should be the least label",
    inputs: { ta: gen.tree(gen.int) },
    got: ({ ta }) => maximum(trees)(Down(numberOrd), ta),
    expected: ({ ta }) => Tree.minimum(numberOrd)(ta),
  }),
  law({
    name: "Items of any type",
    statement:
      "with an Ord that compares values as they are printed, maximum should be the greatest item",
    inputs: { ta: gen.list(gen.value) },
    got: ({ ta }) => maximum(lists)(AsText, ta),
    expected: ({ ta }) => List.maximum(AsText)(ta),
  }),
  law({
    name: "The monoid gives the order",
    statement:
      "find should give the first item that passes, though this foldMap calls its function on the last one first",
    inputs: { ta: gen.list(gen.int), test },
    got: ({ ta, test }) => find(fromTheRight)((a) => test(a), ta),
    expected: ({ ta, test }) => listToMaybe(ta.filter((a) => test(a))),
  }),
];
