import type { Counterexample, Law } from "../../laws/index.ts";
import { type Evidence, evidence, reopen } from "../../laws/internal/evidence.ts";

import { withPlainNames } from "../errors/names.ts";
import type { Trace } from "../judgement.ts";
import type { Exports } from "../module.ts";
import { createPrinter, type Output, type Printer } from "../output.ts";

import type { LibraryNames } from "./library-names.ts";
import type { NotedCheck } from "./notes.ts";
import { createRecorder, type Recorder } from "./recorder.ts";
import { argumentIn, sidesOf } from "./syntax.ts";
import { glance, isData, isDictionary, isReference } from "./write.ts";

const MAX_PRINTED = 20;
/** A longer value goes by its name, if it has one, and longer code is left out. */
const SHORT = 60;
const MAX_LENGTH = 300;

/** What is the same for every law of one answer. */
export interface Stage {
  readonly source: string;
  readonly answer: Exports;
  readonly check: NotedCheck;
  readonly names: LibraryNames;
  readonly lawsFor: (check: Exports, answer: Exports) => readonly Law[];
  /** Sends what the answer prints to this printer, or nowhere. */
  readonly printTo: (printer: Printer | undefined) => void;
}

/** A law that failed, and its place among the check's laws. */
export interface Failure {
  readonly index: number;
  readonly statement: string;
  readonly counterexample: Counterexample;
}

export interface Replay extends Evidence {
  readonly trace: Trace;
  readonly recorder: Recorder;
  /** Whether the expected side, too, was worked out with the learner's code. */
  readonly isTwoSided: boolean;
}

/** Watching a function can change its name, and nothing else may change. */
export const anonymous = (text: string): string => text.replaceAll(/\[function[^\]]*\]/g, "");

/** An error goes by its name, since the engine's words quote the check, which has been rewritten. */
const summary = ({ inputs, expected, got, error }: Counterexample): string =>
  anonymous(JSON.stringify([inputs, expected, got, error?.message.split(":")[0]]));

const shortened = (text: string): string =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;

/** Works a law out again on its counterexample, watching the answer. It gives nothing if the outcome changes. */
export function replay(stage: Stage, failure: Failure, followsResults: boolean): Replay | undefined {
  const { check, names } = stage;
  const [gotText = "", expectedText = ""] = sidesOf(failure.statement);
  let side = expectedText;
  let inputs: object = {};

  const inputName = (value: unknown): string | undefined =>
    Object.entries(inputs).find(([, input]) => input === value)?.[0];

  function nameOf(value: object): string | undefined {
    if (isData(value)) return undefined;
    const name = inputName(value) ?? recorder.nameOf(value) ?? names.holding(value)?.name;
    const note = check.noteOn(value);
    if (name || !note) return name;
    const text = note.name ?? check.textOf(note.node).replaceAll(/\s+/g, " ");
    return text.length <= SHORT ? text : undefined;
  }

  const result = (value: unknown): string => shortened(withPlainNames(glance(value, nameOf)));

  function argument(value: unknown, callee: string, index: number): string {
    // What one of the library's laws makes has only minified text, so the statement's words are used.
    const isUnknown = isReference(value) && !nameOf(value) && !check.noteOn(value);
    if (isUnknown && typeof value === "function") {
      const isIdentity = /^\(?([\w$]+)[\s)]*=>\s*\1$/.test(Function.prototype.toString.call(value));
      return (
        argumentIn(side, callee, index, "ArrowFunctionExpression") ?? (isIdentity ? "x => x" : result(value))
      );
    }
    if (isUnknown && isDictionary(value))
      return argumentIn(side, callee, index, "CallExpression") ?? result(value);
    const text = result(value);
    return (text.length > SHORT && inputName(value)) || text;
  }

  const isForeign = (value: object): boolean =>
    Boolean(inputName(value) ?? names.holding(value) ?? check.noteOn(value));
  const recorder = createRecorder(stage.answer, { isForeign, argument, result }, followsResults);
  const law = stage.lawsFor(check.exports, recorder.exports)[failure.index];
  const path = evidence.get(failure.counterexample)?.path;
  if (!law || path === undefined) return undefined;

  const printed: Output[] = [];
  let callsByExpected: number | undefined;
  const { counterexample } = reopen(law, {
    path,
    onStart(values) {
      inputs = values;
      recorder.restart();
      stage.printTo(createPrinter((output) => printed.push(output), stage.source, result, MAX_PRINTED));
    },
    onTurn() {
      side = gotText;
      callsByExpected = recorder.count();
    },
  });
  stage.printTo(undefined);
  const found = counterexample && evidence.get(counterexample);
  if (!found || summary(counterexample) !== summary(failure.counterexample)) return undefined;

  const seenByExpected = Object.values(check.noteOn(found.definition.expected)?.scope ?? {});
  const isTwoSided =
    (callsByExpected ?? recorder.count()) > 0 || seenByExpected.some((read) => recorder.nameOf(read()));
  return { ...found, recorder, isTwoSided, trace: { ...recorder.calls(), printed } };
}
