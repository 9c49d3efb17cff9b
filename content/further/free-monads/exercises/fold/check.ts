import {
  type Kind,
  List,
  type ListKind,
  listMonoid,
  type Monad,
  type Of,
  type TupleKind,
  tupleMonad,
} from "lawful";
import { gen, law, type Law } from "lawful/laws";
import { chain, type Free, type Nested, trees } from "../../shared.ts";

type Meaning<F extends Kind, M extends Kind> = <X>(op: Of<F, X>) => Of<M, X>;

export interface Answer {
  readonly foldFree: <M extends Kind>(
    M: Monad<M>,
  ) => <F extends Kind, A>(meaning: Meaning<F, M>, m: Free<F, A>) => Of<M, A>;
}

const leaves = (m: Nested): readonly unknown[] =>
  m.tag === "Pure" ? [m.value] : m.value.flatMap(leaves);

const Logged = tupleMonad(listMonoid<string>());

export default ({ foldFree }: Answer): readonly Law[] => [
  law({
    name: "Into a log",
    statement:
      "if each instruction means logging its label, the log should be the labels in order",
    inputs: { labels: gen.list(gen.string), result: gen.value },
    got: ({ labels, result }) =>
      foldFree(Logged)<TupleKind<string>, unknown>(
        ([label, next]) => [[label], next],
        chain(labels, result),
      ),
    expected: ({ labels, result }) => [labels, result] as const,
  }),
  law({
    name: "Into a list",
    statement:
      "if each instruction means trying all its branches, the results should be the leaves of m",
    inputs: { m: trees },
    got: ({ m }) =>
      foldFree(List)<ListKind, unknown>((branches) => branches, m),
    expected: ({ m }) => leaves(m),
  }),
];
