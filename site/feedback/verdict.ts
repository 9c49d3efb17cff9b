import type { Judgement } from "../../src/grader/judgement.ts";
import type { Output } from "../../src/grader/output.ts";
import type { Verdict } from "../../src/grader/verdict.ts";
import { element } from "../dom.ts";
import { wasStopped } from "../sandbox/client.ts";
import { folded, headline, outputRow } from "../workbench/result.ts";
import type { Diagnosis } from "./diagnosis.ts";
import { findingCard } from "./finding.ts";
import { counted, extras } from "./parts.ts";
import { type ApplyFix, crashCard, diagnosisRows } from "./problem.ts";

/** What the buttons in a verdict do. Without it there are none. */
export interface Actions {
  readonly applyFix: ApplyFix;
  readonly tryInput: (trial: string) => void;
}

/** Code that does not compile is likely to crash, and the crash says the same in worse words. */
export const withoutCrashes = (judgement: Judgement): Judgement => ({
  findings: judgement.findings.filter(({ threw }) => !threw),
  problem: wasStopped(judgement) ? judgement.problem : undefined,
});

export const hasErrors = ({ problems, isAdvice }: Diagnosis): boolean => problems.length > 0 && !isAdvice;

export function headlineFor(verdict: Verdict, diagnosis: Diagnosis): HTMLElement {
  const { problems } = diagnosis;
  if (verdict === "solved") return headline("good", "✓ Solved. The types are right and every check passed.");
  if (problems[0]?.hole) return headline("help", "There is a hole to fill. Here is what it needs.");
  if (verdict === "misbehaves")
    return headline("bad", `Not yet: ${problems.length > 0 ? "start here" : "here is what went wrong"}.`);
  const fault = problems.some(({ original }) => original) ? "it does not compile" : "its types are not right";
  return headline("bad", `Nearly: it behaves as it should, but ${fault}.`);
}

/** One thing to mend leads, and the rest is folded away. `judgement` has lost any crash that is not to be shown. */
export function verdictRows(
  { findings, problem }: Judgement,
  diagnosis: Diagnosis,
  outputs: readonly Output[],
  actions?: Actions,
): HTMLElement[] {
  const held = findings.filter(({ holds }) => holds).map((finding) => findingCard(finding));
  const broken = findings.filter(({ holds }) => !holds);
  const faults = [
    ...(problem ? [crashCard(problem, diagnosis.code)] : []),
    ...broken.map((finding) => findingCard(finding, actions?.tryInput)),
  ];
  const printed = folded("What your code printed", outputs.map(outputRow));

  if (hasErrors(diagnosis)) {
    const failed = diagnosis.problems[0]?.hole ? [] : folded(counted(faults.length, "failed check"), faults);
    return diagnosisRows(diagnosis, actions?.applyFix, [...failed, ...printed]);
  }
  const [first, ...others] = faults;
  if (!first) return [element("div", { className: "passed" }, ...held), ...extras(...printed)];
  return [
    ...diagnosisRows(diagnosis, actions?.applyFix),
    first,
    ...extras(
      ...folded(`${others.length} more failed`, others),
      ...folded(`${held.length} passed`, held),
      ...printed,
    ),
  ];
}
