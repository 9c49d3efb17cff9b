import { formatResult, type Law, type LawResult } from "../laws/index.ts";
import { forbid } from "./forbid.ts";
import type { Finding, Judgement } from "./judgement.ts";
import { clip } from "./limits.ts";
import { type Exports, type Library, loadModule } from "./module.ts";
import { createPrinter, type Output } from "./output.ts";
import { LEARNER_FILE, ProblemError, problemFrom } from "./problem.ts";
import { withoutTrial } from "./trial.ts";

export interface Submission {
  readonly answer: string;
  /** The source of the exercise's check.ts. */
  readonly check: string;
  readonly forbidden: readonly string[];
}

function findingFrom(result: LawResult): Finding {
  const { name, counterexample } = result;
  const thrown = counterexample?.error && problemFrom(counterexample.error.thrown);
  if (!thrown) return { name, holds: !counterexample, text: clip(formatResult(result)) };
  const [message = "", ...advice] = thrown.message.split("\n");
  const error = { thrown, message: thrown.line ? `${message} (line ${thrown.line})` : message };
  const table = formatResult({ ...result, counterexample: { ...counterexample, error } });
  return { name, holds: false, text: clip([table, ...advice].join("\n    ")), line: thrown.line };
}

/** The answer's exports, where asking for one that is missing says so. */
const demanding = (exports: Exports): Exports =>
  new Proxy(exports, {
    get(target, name) {
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
      throw new ProblemError(`Your answer needs to export ${name}.`);
    },
  });

/** Runs an answer against its check. Types are checked apart from this, as that takes longer to load. */
export async function judge(
  submission: Submission,
  library: Library,
  emit: (output: Output) => void,
): Promise<Judgement> {
  // Remembered as well as thrown, since the answer could catch it.
  let shortcut: ProblemError | undefined;
  const guarded = forbid(library, submission.forbidden, (name) => {
    shortcut ??= new ProblemError(
      `${name} would do the job, and it is the right choice in real code. ` +
        "This exercise is about how it works, so please write it yourself.",
    );
    throw shortcut;
  });

  const findings: Finding[] = [];
  try {
    const check = await loadModule(submission.check, { fileName: "check.ts", library });
    const { console, echo } = createPrinter(emit);
    const context = { fileName: LEARNER_FILE, library: guarded, echo, globals: { console } };
    const answer = await loadModule(withoutTrial(submission.answer), context);
    // The course check compiles every check.ts against this type.
    const lawsFor = check.default as (answer: Exports) => readonly Law[];
    for (const law of lawsFor(demanding(answer))) findings.push(findingFrom(law.check()));
  } catch (thrown) {
    if (!shortcut) return { findings, problem: problemFrom(thrown) };
  }
  return shortcut ? { findings: [], problem: problemFrom(shortcut) } : { findings };
}
