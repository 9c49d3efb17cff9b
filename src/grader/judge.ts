import type { Law, LawResult } from "../laws/index.ts";
import { sample } from "../laws/internal/sampling.ts";
import { compile } from "./compile.ts";
import { CHECK_FILE, LEARNER_FILE } from "./errors/stack.ts";
import { findingFrom } from "./finding.ts";
import { forbid } from "./forbid.ts";
import type { Finding, Judgement } from "./judgement.ts";
import { TIME_LIMIT_SECONDS } from "./limits.ts";
import { type Exports, type Library, loadModule } from "./module.ts";
import { consoleOf, createPrinter, type Output, type Printer } from "./output.ts";
import { type Problem, ProblemError, problemFrom } from "./problem.ts";
import { createChance, racingClocks } from "./steady/chance.ts";
import { findUnsteady, type Instance, SHARE } from "./steady/unsteady.ts";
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
/** A law whose sample would take longer than this is not tried again. */
const MAX_SAMPLE_MS = TIME_LIMIT_SECONDS * 50;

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

/** Whether a law held, or failed and then held on the same inputs while its counterexample was written. */
const seemsToHold = ({ counterexample: found }: LawResult): boolean =>
  !found || (!found.error && found.got === found.expected);

/**
 * Runs an answer against its check. Types are checked apart from this, as that takes longer to load.
 * With a `seed` it only tries the laws, on other inputs than those that decide a verdict.
 */
export async function judge(
  submission: Submission,
  library: Library,
  emit: (output: Output) => void,
  seed?: number,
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

  const hasTime = (): boolean => performance.now() - started < MAX_TOTAL_MS;
  const checked: { readonly result: LawResult; readonly ms: number }[] = [];
  let loadMs = 0;
  let investigate: Investigator | undefined;
  let unsteady: Finding | undefined;
  let problem: Problem | undefined;
  try {
    const checkCode = compile(submission.check);
    const loadCheck = (): Promise<Exports> => loadModule(checkCode, { fileName: CHECK_FILE, library });
    const check = await loadCheck();
    const answerCode = compile(source);
    const loadAnswer = async (clocks: Exports, echo: Printer["echo"]): Promise<Instance> => {
      const chance = createChance();
      const all = { ...globals, ...chance.globals, ...clocks };
      const context = { fileName: LEARNER_FILE, library: guarded, echo, globals: all };
      return { chance, exports: await loadModule(answerCode, context) };
    };
    const used = await loadAnswer({}, loading.echo);
    const answer = used.exports;
    printTo(undefined);
    loadMs = performance.now() - started;
    investigate = createInvestigator({ source, answer, lawsFor, printTo }, submission.check, library);
    for (const law of lawsFor(check, answer)) {
      const before = performance.now();
      const result = sample(law, seed === undefined ? undefined : { seed });
      checked.push({ result, ms: performance.now() - before });
    }

    const results = checked.map(({ result }) => result);
    const affordable = checked.map(
      ({ result, ms }) => ms * Math.max(SHARE, 1 / result.tries) < MAX_SAMPLE_MS,
    );
    if (seed === undefined && loadMs < MAX_LAW_MS * 2 && results.every(seemsToHold)) {
      unsteady = await findUnsteady({
        used,
        loadUnused: () => loadAnswer(racingClocks(), () => undefined),
        lawsOn: async (exports) => lawsFor(await loadCheck(), exports),
        results,
        hasTimeFor: (index) => affordable[index] === true && hasTime(),
        library,
        // Only two results that differ count against an answer, and not a failure to compare them.
      }).catch(() => undefined);
    }
  } catch (thrown) {
    problem = problemFrom(thrown);
  }
  if (shortcut) return { findings: [], problem: problemFrom(shortcut) };

  // Every law is decided by now, on the answer as it was written, so nothing below can change the verdict.
  const findings: Finding[] = unsteady ? [unsteady] : [];
  for (const [index, { result, ms }] of checked.entries()) {
    // The investigator finds inputs again by the usual seed.
    const canExplain = seed === undefined && loadMs + ms < MAX_LAW_MS && hasTime();
    findings.push(findingFrom(result, canExplain ? await investigate?.(result, index) : undefined));
  }
  return problem ? { findings, problem } : { findings };
}
