import { type Kind, monadPlus, type MonadPlus, type Of } from "lawful";
import { example, type Law, law } from "lawful/laws";
import { textOf } from "../../shared.ts";

type Choice<M extends Kind> = Omit<MonadPlus<M>, "some" | "many">;

type Repeat = <M extends Kind, A>(
  M: Choice<M>,
  v: Of<M, A>,
) => Of<M, readonly A[]>;

export interface Answer {
  readonly some: Repeat;
  readonly many: Repeat;
}

/** Parsers that give a list of outcomes, each a result and the text left. */
type Scan<A> = (text: string) => readonly (readonly [A, string])[];

interface ScanKind extends Kind {
  readonly type: Scan<this["A"]>;
}

const scanner = (mostOutcomes: number) =>
  monadPlus<ScanKind>({
    pure: (a) => (text) => [[a, text]],
    bind: (ma, f) => (text) => ma(text).flatMap(([a, rest]) => f(a)(rest)),
    empty: () => [],
    alt: (first, second) => (text) =>
      [...first(text), ...second(text)].slice(0, mostOutcomes),
  });

const digit: Scan<string> = (text) =>
  /^\d/.test(text) ? [[text.charAt(0), text.slice(1)]] : [];

/** The dictionary as the task promises it. */
const withoutRepetition = (M: MonadPlus<ScanKind>): Choice<ScanKind> =>
  Object.fromEntries(
    Object.entries(M).filter(([name]) => name !== "some" && name !== "many"),
  ) as Choice<ScanKind>;

const describe = (outcomes: ReturnType<Scan<readonly string[]>>) =>
  outcomes.map(([read, rest]) => ({ read, rest }));

const kinds = [
  {
    kind: "commits to its first success",
    M: scanner(1),
    reads: "all the digits at the start of text, in order",
    observe: (outcomes: ReturnType<Scan<readonly string[]>>): unknown =>
      describe(outcomes)[0] ?? "the parser fails",
  },
  {
    kind: "lists every way to succeed",
    M: scanner(Infinity),
    reads: "each run of digits that starts text, the longest first",
    observe: describe,
  },
];

const atLeast = { many: "zero or more", some: "one or more" };

const committed = withoutRepetition(scanner(1));
const listed = committed.fmap((d: string) => [d], digit);

export default (answer: Answer): readonly Law[] => [
  ...kinds.flatMap(({ kind, M, reads, observe }) =>
    (["many", "some"] as const).map((name) =>
      law({
        name: `${name} (${atLeast[name]}), with a parser that ${kind}`,
        statement: `${name}(M, digit) should read ${reads}`,
        inputs: { text: textOf(["1", "2", "3", "x"]) },
        got: ({ text }) =>
          answer[name]<ScanKind, string>(withoutRepetition(M), digit)(text),
        expected: ({ text }) => M[name](digit)(text),
        observe,
      }),
    ),
  ),
  example(
    'what many reads from "12", if v gives each digit in a list of its own,',
    () => answer.many<ScanKind, string[]>(committed, listed)("12")[0]?.[0],
    [["1"], ["2"]],
  ),
];
