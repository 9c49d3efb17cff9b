import { runState, type State } from "lawful";
import { gen, law, type Law } from "lawful/laws";

type Book = {
  readonly footers: readonly (() => string)[];
  readonly last: number;
};

export interface Answer {
  readonly paginate: (titles: readonly string[]) => State<number, Book>;
}

export default ({ paginate }: Answer): readonly Law[] => [
  law({
    name: "The footers",
    statement:
      "with the counter at start, each footer should give its own page and the last one",
    inputs: {
      titles: gen.list(gen.elements(["Fares", "Maps", "Times"]), 4),
      start: gen.intBetween(0, 9),
    },
    got: ({ titles, start }) => {
      const [{ footers, last }, counter] = runState(paginate(titles), start);
      return { footers: footers.map((footer) => footer()), last, counter };
    },
    expected: ({ titles, start }) => {
      const last = start + titles.length;
      return {
        footers: titles.map(
          (title, index) => `${title}: ${start + index + 1} of ${last}`,
        ),
        last,
        counter: last,
      };
    },
  }),
  law({
    name: "Two runs",
    statement:
      "running the same action again, from later, should not change the footers of the run from start",
    inputs: { start: gen.intBetween(0, 9), later: gen.intBetween(0, 9) },
    got: ({ start, later }) => {
      const action = paginate(["Fares"]);
      const [{ footers }] = runState(action, start);
      runState(action, later);
      return footers.map((footer) => footer());
    },
    expected: ({ start }) => [`Fares: ${start + 1} of ${start + 1}`],
  }),
];
