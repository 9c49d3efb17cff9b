import type { Law, LawResult } from "../laws/index.ts";
import { CHECK_FILE, LEARNER_FILE } from "./errors/stack.ts";
import { findingFrom } from "./finding.ts";
import { forbid } from "./forbid.ts";
import type { Finding, Judgement } from "./judgement.ts";
import { TIME_LIMIT_SECONDS } from "./limits.ts";
import { type Exports, type Library, loadModule } from "./module.ts";
import { consoleOf, createPrinter, type Output, type Printer } from "./output.ts";
import { type Problem, ProblemError, problemFrom } from "./problem.ts";
import { createInvestigator, type Investigator } from "./trace/investigate.ts";
import { withoutTrial } from "./trial.ts";

export interface Submission {
  readonly answer: string;
  /** The source of the exercise's check.ts. */
  readonly check: string;
  readonly forbidden: readonly string[];
}

/** Explaining a failure works its law out up to six times more, which must leave the verdict within the time limit. */
const MAX_LAW_MS = TIME_LIMIT_SECONDS * 100;
const MAX_TOTAL_MS = TIME_LIMIT_SECONDS * 400;

/** The answer's exports, where asking for one that is missing says so. */
const demanding = (exports: Exports): Exports =>
  new Proxy(exports, {
    get(target, name) {
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
      throw new ProblemError(
        `Your answer needs to export ${name}.`,
        undefined,
        `Define \`${name}\`, spelt just so, with \`export\` in front.`,
      );
    },
  });

// The course check compiles every check.ts against this type.
const lawsFor = (check: Exports, answer: Exports): readonly Law[] =>
  (check.default as (answer: Exports) => readonly Law[])(demanding(answer));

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

  const started = performance.now();
  const source = withoutTrial(submission.answer);
  const loading = createPrinter(emit, source);
  let printer: Printer | undefined = loading;
  const printTo = (next: Printer | undefined): void => void (printer = next);
  const globals = { console: consoleOf((...values) => printer?.console.log(...values)) };

  const checked: { readonly result: LawResult; readonly ms: number }[] = [];
  let investigate: Investigator | undefined;
  let problem: Problem | undefined;
  try {
    const check = await loadModule(submission.check, { fileName: CHECK_FILE, library });
    const answer = await loadModule(source, {
      fileName: LEARNER_FILE,
      library: guarded,
      echo: loading.echo,
      globals,
    });
    printTo(undefined);
    const loadMs = performance.now() - started;
    investigate = createInvestigator({ source, answer, lawsFor, printTo }, submission.check, library);
    for (const law of lawsFor(check, answer)) {
      const before = performance.now();
      checked.push({ result: law.check(), ms: loadMs + performance.now() - before });
    }
  } catch (thrown) {
    problem = problemFrom(thrown);
  }
  if (shortcut) return { findings: [], problem: problemFrom(shortcut) };

  // Every law is decided by now, on the answer as it was written, so nothing below can change the verdict.
  const findings: Finding[] = [];
  for (const [index, { result, ms }] of checked.entries()) {
    const hasTime = ms < MAX_LAW_MS && performance.now() - started < MAX_TOTAL_MS;
    findings.push(findingFrom(result, hasTime ? await investigate?.(result, index) : undefined));
  }
  return problem ? { findings, problem } : { findings };
}
