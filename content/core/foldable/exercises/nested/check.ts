import {
  type Foldable,
  type Kind,
  List,
  listMonoid,
  Maybe,
  type Monoid,
  type Of,
  Product,
  Tree,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly foldMapNested: <T extends Kind, U extends Kind>(
    T: Foldable<T>,
    U: Foldable<U>,
  ) => <M>(M: Monoid<M>) => <A>(f: (a: A) => M, tua: Of<T, Of<U, A>>) => M;
}

export default ({ foldMapNested }: Answer): readonly Law[] => [
  law({
    name: "A list of lists",
    statement:
      "foldMapNested(List, List)(listMonoid())(x => [x], tua) should list the inner items in order",
    inputs: { tua: gen.list(gen.list(gen.value, 3), 3) },
    got: ({ tua }) => foldMapNested(List, List)(listMonoid())((x) => [x], tua),
    expected: ({ tua }) => tua.flatMap((ua) => ua),
  }),
  law({
    name: "A list of Maybes",
    statement:
      "foldMapNested(List, Maybe)(Product)(n => n - 1, tua) should multiply the results for the Justs",
    inputs: { tua: gen.list(gen.maybe(gen.intBetween(0, 5))) },
    got: ({ tua }) =>
      foldMapNested(List, Maybe)(Product)((n: number) => n - 1, tua),
    expected: ({ tua }) =>
      tua.reduce(
        (total, ua) => (ua.tag === "Just" ? total * (ua.value - 1) : total),
        1,
      ),
  }),
  law({
    name: "A tree of lists",
    statement:
      "foldMapNested(Tree, List)(listMonoid())(x => [x], tua) should list the inner items in order",
    inputs: { tua: gen.tree(gen.list(gen.int, 2)) },
    got: ({ tua }) =>
      foldMapNested(Tree, List)(listMonoid<number>())((n: number) => [n], tua),
    expected: ({ tua }) => Tree.toList(tua).flat(),
  }),
  law({
    name: "One argument",
    statement:
      "foldMapNested(List, List)(Product)(f, tua) should call f with each item alone, and no index",
    inputs: {
      tua: gen.list(gen.list(gen.int, 3), 3),
      f: gen.fn(gen.intBetween(1, 5)),
    },
    got: ({ tua, f }) => foldMapNested(List, List)(Product)(f, tua),
    expected: ({ tua, f }) => tua.flat().reduce((total, n) => total * f(n), 1),
  }),
];
