// Grammars as data, in the form that tests/conformance/parser.jsonl uses.
import { type Either, Left, Right } from "lawful";
import * as P from "lawful/parser";
import { generate } from "../../src/parser/internal/generate.ts";
import { nodeOf, parser } from "../../src/parser/internal/node.ts";

export type Grammar = readonly [name: string, ...parts: unknown[]];

type Any = P.Parser<unknown>;

const pair = (a: unknown, b: unknown) => [a, b];
const among = (characters: string) => (c: string) => [...characters].includes(c);
const describe = (error: P.ParseError) => `${error.offset}:${P.parseErrorTextPretty(error)}`;
const state = P.userState(0);
const Custom: P.ShowErrorComponent<string> = {
  showErrorComponent: (e) => e,
  errorComponentLen: (e) => e.length,
};

const operators = {
  InfixL: (p: Any) => P.InfixL(P.fmap((op) => (a: unknown, b: unknown) => [a, op, b], p)),
  InfixN: (p: Any) => P.InfixN(P.fmap((op) => (a: unknown, b: unknown) => [a, op, b], p)),
  InfixR: (p: Any) => P.InfixR(P.fmap((op) => (a: unknown, b: unknown) => [a, op, b], p)),
  Prefix: (p: Any) => P.Prefix(P.fmap((op) => (a: unknown) => [op, a], p)),
  Postfix: (p: Any) => P.Postfix(P.fmap((op) => (a: unknown) => [a, op], p)),
  TernR: (p: Any) =>
    P.TernR(
      P.mapConst(
        P.mapConst((a: unknown, b: unknown, c: unknown) => [a, b, c], P.char(":")),
        p,
      ),
    ),
};

/** The first part must be there; the others may be left out. */
const permutation = (parts: Any[]) =>
  parts.reduce<P.Permutation<unknown[]>>(
    (earlier, p, i) =>
      P.Permutation.liftA2(
        (values, value) => [...values, value],
        earlier,
        i === 0 ? P.toPermutation(p) : P.toPermutationWithDefault(0, p),
      ),
    P.Permutation.pure([]),
  );

/** The names whose arguments or results are not simply those of the export. */
const special: Record<string, (...parts: never[]) => Any> = {
  seq: (p: Any, q: Any) => P.liftA2(pair, p, q),
  bind: (p: Any, q: Any) => P.bind(p, (a) => P.fmap((b) => pair(a, b), q)),
  defer: (p: Any) => P.defer(() => p),
  choice: (...options: Any[]) => P.choice(options),
  takeWhileP: (name: string | null, characters: string) => P.takeWhileP(name ?? undefined, among(characters)),
  takeWhile1P: (name: string | null, characters: string) =>
    P.takeWhile1P(name ?? undefined, among(characters)),
  takeP: (name: string | null, n: number) => P.takeP(name ?? undefined, n),
  observing: (p: Any) =>
    P.fmap((outcome) => (outcome.tag === "Left" ? describe(outcome.value) : [outcome.value]), P.observing(p)),
  withRecovery: (recover: Any, p: Any) => P.withRecovery((error) => P.mapConst(describe(error), recover), p),
  registering: (recover: Any, p: Any) =>
    P.withRecovery((error) => P.apSecond(P.registerParseError(error), recover), p),
  atStart: (p: Any) => P.bind(P.getOffset, (offset) => P.region((error) => ({ ...error, offset }), p)),
  customFailure: P.customFailure(Custom),
  getSourcePos: () => P.fmap(P.sourcePosPretty, P.getSourcePos),
  tick: () =>
    P.apSecond(
      state.modify((n) => n + 1),
      state.get,
    ),
  makeExprParser: (term: Any, ...rows: { row: [keyof typeof operators, Grammar][] }[]) =>
    P.makeExprParser(
      term,
      rows.map(({ row }) => row.map(([kind, op]) => operators[kind](build(op)))),
    ),
  runPermutation: (...parts: Any[]) => P.runPermutation(permutation(parts)),
  intercalateEffect: (sep: Any, ...parts: Any[]) => P.intercalateEffect(sep, permutation(parts)),
};

/** The parser as it is once it has run often enough to be given code of its own. */
export const generated = <A>(p: P.Parser<A>) => parser({ ...nodeOf(p), fast: generate(nodeOf(p)) });

/** `finish` is applied to the parser and to each one inside it. */
export function build([name, ...parts]: Grammar, finish = (p: Any) => p): Any {
  const made: unknown = special[name] ?? Reflect.get(P, name);
  if (typeof made !== "function") return finish(made as Any);
  const built = parts.map((part) => (Array.isArray(part) ? build(part as unknown as Grammar, finish) : part));
  return finish(made(...built));
}

export type Answer = { value: unknown; rest: string } | { error: string };

/** JSON has no `undefined`, so the unit value becomes `null`. */
const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify([value]))[0];

const toAnswer = (result: Either<P.ParseErrorBundle, Answer>): Answer =>
  result.tag === "Right" ? result.value : { error: P.errorBundlePretty(result.value) };

/** The answers of `parse` and of `trace`, which take different paths through the engine. */
export function answers(p: Any, input: string): [Answer, Answer] {
  const whole = P.liftA2((value, rest) => ({ value: asJson(value), rest }), p, P.getInput);
  return [toAnswer(P.parse(whole, "input", input)), toAnswer(P.trace(whole, "input", input).result)];
}

/** The value, or the whole text of the error. */
export function run<A>(p: P.Parser<A>, input: string, options?: P.ParseOptions): Either<string, A> {
  const result = P.parse(p, "input", input, options);
  return result.tag === "Right" ? Right(result.value) : Left(P.errorBundlePretty(result.value));
}

/** The text of the error of a parse that must fail. */
export function errorOf(p: Any, input: string, options?: P.ParseOptions): string {
  const result = run(p, input, options);
  if (result.tag === "Right") throw new Error("The parse succeeded.");
  return result.value;
}
