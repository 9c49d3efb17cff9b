import type { Output } from "../../src/grader/output.ts";
import { fitted } from "../feedback/fit.ts";
import { crashCard, diagnosisRows } from "../feedback/problem.ts";
import { wasStopped } from "../sandbox/client.ts";
import type { Outcome } from "../sandbox/protocol.ts";
import { headline, notesFor } from "./result.ts";
import type { Attempt } from "./workbench.ts";

/**
 * Says what ended a run, if anything did. When the compiler finds a problem in edited code, that takes the
 * crash's place: before the crash is drawn, if the code was checked as it was typed.
 */
export function crashReport(
  { code, isEdited, examination, actions, annotate }: Attempt,
  outcome: Outcome,
  outputs: readonly Output[],
): HTMLElement | undefined {
  const { problem } = outcome;
  annotate(notesFor(outputs, [problem]));
  if (!problem) return undefined;
  const title = (): HTMLElement => headline("bad", "✗ The run did not finish.");
  const report = fitted(title(), crashCard(problem, code));

  async function explain(): Promise<void> {
    const diagnosis = await examination.errors();
    // One that has no line is about what an exercise asks for, and ended no run.
    const problems = diagnosis.problems.filter(({ line }) => line !== undefined);
    if (problems.length === 0 || !report.isConnected) return;
    annotate(notesFor(outputs, []));
    report.replaceWith(fitted(title(), ...diagnosisRows({ ...diagnosis, problems }, actions.applyFix)));
  }

  // If the compiler fails, the crash stands.
  if (isEdited && !wasStopped(outcome)) explain().catch(() => undefined);
  return report;
}
