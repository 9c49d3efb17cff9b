import {
  type Kind,
  List,
  Maybe,
  type MonadFix,
  type Of,
  runState,
  State,
} from "lawful";
import { gen, law, type Law } from "lawful/laws";

type Station = {
  readonly id: number;
  readonly name: string;
  readonly next: () => Station;
};
type Line = readonly Station[];

export interface Answer {
  readonly circleLine: <M extends Kind>(
    M: MonadFix<M>,
  ) => (freshId: Of<M, number>, names: readonly string[]) => Of<M, Line>;
}

const Ids = State<number>();
const freshId = Ids.state((n) => [n, n + 1]);

const describe = (line: Line) =>
  line.map(({ id, name, next }) => ({
    id,
    name,
    nextIndex: line.indexOf(next()),
  }));

const model = (names: readonly string[], idAt: (index: number) => number) =>
  names.map((name, index) => ({
    id: idAt(index),
    name,
    nextIndex: (index + 1) % names.length,
  }));

export default ({ circleLine }: Answer): readonly Law[] => [
  law({
    name: "In State",
    statement:
      "counting from first, each name should take one id and lead to the following station",
    inputs: { names: gen.list(gen.string, 4), first: gen.intBetween(0, 9) },
    got: ({ names, first }) => {
      const [line, counter] = runState(circleLine(Ids)(freshId, names), first);
      return { line: describe(line), counter };
    },
    expected: ({ names, first }) => ({
      line: model(names, (index) => first + index),
      counter: first + names.length,
    }),
  }),
  law({
    name: "In Maybe",
    statement:
      "circleLine(Maybe)(freshId, names) should fail only if freshId does",
    inputs: { names: gen.nonEmpty(gen.string, 3), freshId: gen.maybe(gen.int) },
    got: ({ names, freshId }) =>
      Maybe.fmap(describe, circleLine(Maybe)(freshId, names)),
    expected: ({ names, freshId }) =>
      Maybe.fmap((id) => model(names, () => id), freshId),
  }),
  law({
    name: "In List",
    statement:
      "when freshId is [1, 2], each choice of ids should make a circle of its own (a nextIndex of -1 leads off the line)",
    inputs: { names: gen.list(gen.string, 3) },
    got: ({ names }) => circleLine(List)([1, 2], names).map(describe),
    expected: ({ names }) =>
      List.traverse(List)<string, number>(() => [1, 2], names).map((ids) =>
        model(names, (index) => ids[index] ?? 0),
      ),
  }),
];
