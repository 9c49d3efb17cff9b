import type { Submission } from "../../src/grader/judge.ts";
import type { Judgement } from "../../src/grader/judgement.ts";
import type { Output } from "../../src/grader/output.ts";
import { verdictOn } from "../../src/grader/verdict.ts";
import type { Diagnosis } from "../feedback/diagnosis.ts";
import { fitted } from "../feedback/fit.ts";
import { hasErrors, headlineFor, verdictRows, withoutCrashes } from "../feedback/verdict.ts";
import type { Entry } from "../progress/entry.ts";
import { unlessAborted } from "../runtime.ts";
import { inSandbox } from "../sandbox/client.ts";
import { headline, notesFor } from "./result.ts";
import type { Attempt } from "./workbench.ts";

export type Rules = Omit<Submission, "answer">;

/** A compiler that has loaded answers sooner than this, and then the verdict comes in one piece. */
const PATIENCE_MS = 700;

/** Judges the code by its behaviour and its types. The behaviour shows first if the compiler is slow to load. */
export async function check(attempt: Attempt, rules: Rules): Promise<Entry["status"]> {
  const { code, signal, result, annotate, examination, actions } = attempt;
  result.replaceChildren(headline("quiet", "Checking…"));
  const typing = unlessAborted(examination.errors(), signal);
  // Awaited below; this only keeps an early failure from counting as unhandled.
  typing.catch(() => undefined);

  const outputs: Output[] = [];
  const judgement = await inSandbox(
    { kind: "judge", answer: code, ...rules },
    (output) => outputs.push(output),
    signal,
  );

  function show(title: HTMLElement, shown: Judgement, diagnosis: Diagnosis): void {
    const thrown = shown.findings.flatMap(({ line }) =>
      line ? [{ line, message: "This line threw." }] : [],
    );
    const traced = shown.findings.find(({ holds }) => !holds)?.trace?.printed ?? [];
    annotate(notesFor([...outputs, ...traced], [...thrown, shown.problem]));
    result.replaceChildren(fitted(title, ...verdictRows(shown, diagnosis, outputs, actions)));
  }

  const unexamined: Diagnosis = { code, problems: [], isAdvice: false };
  const showBehaviour = (shown: Judgement): void =>
    show(headline("quiet", "Checking the types…"), shown, unexamined);
  // A list of only the checks that passed would raise false hopes.
  const isOnlyCrash =
    verdictOn(withoutCrashes(judgement), []) === "solved" && verdictOn(judgement, []) !== "solved";
  const meanwhile = isOnlyCrash ? { findings: [] } : withoutCrashes(judgement);
  const timer = setTimeout(() => showBehaviour(meanwhile), PATIENCE_MS);
  try {
    const errors = await typing;
    const verdict = verdictOn(judgement, errors.problems);
    const failure = judgement.findings.find(({ holds }) => !holds)?.text ?? "";
    const diagnosis =
      verdict === "misbehaves" ? await unlessAborted(examination.adviceOn(failure), signal) : errors;
    show(
      headlineFor(verdict, diagnosis),
      hasErrors(errors) ? withoutCrashes(judgement) : judgement,
      diagnosis,
    );
    attempt.underline(diagnosis);
    return verdict === "solved" ? "solved" : "failed";
  } catch (error) {
    // With no word to come from the compiler, a crash is the best clue that there is.
    if (!signal.aborted) showBehaviour(judgement);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
