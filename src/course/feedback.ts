// What the page says of an answer, as text for a terminal.
import { suspicions } from "../grader/types/check.ts";
import type { TypeProblem } from "../grader/types/type-problem.ts";
import { grade, type Rules, workspace } from "./grade.ts";
import { describeFaults, describeProblem } from "./report.ts";

const indented = (text: string): string => text.replaceAll(/^/gm, "    ");

function describeLead(problem: TypeProblem): string {
  const { fix, hole } = problem;
  return [
    describeProblem(problem),
    ...(hole?.fits ?? []).map(({ name, type }) => indented(`Fits: ${name}: ${type}`)),
    ...(fix ? [indented(`A button offers: ${fix.label}`)] : []),
  ].join("\n");
}

/** The verdict, then the one thing to mend first. What the page folds away gets a line each. */
export async function feedbackOn(answer: string, rules: Rules): Promise<string> {
  const { solved, typeErrors, ...judgement } = await grade(answer, rules);
  if (solved) return "solved";

  const compiles = typeErrors.length === 0;
  const broken = judgement.findings.find(({ holds }) => !holds);
  const [lead, ...later] = compiles
    ? suspicions(workspace(), answer, rules.check, { ...rules, failure: broken?.text ?? "" })
    : typeErrors;
  // Code that does not compile is likely to crash, and the crash says the same in worse words.
  const behaviour = compiles ? judgement : { findings: judgement.findings.filter(({ threw }) => !threw) };
  const faults = describeFaults([], behaviour);
  const shown = compiles ? faults.splice(0, 1) : [];
  const trial = compiles && !judgement.problem && broken?.trace?.trial;
  const folded = [...later.map(describeProblem), ...faults].map((text) => text.replace(/\n[^]*/, ""));
  return [
    "not yet",
    ...(lead ? [describeLead(lead)] : []),
    ...shown,
    ...(trial ? ["Try this input:", indented(trial)] : []),
    ...(folded.length > 0 ? ["Folded away:", ...folded.map(indented)] : []),
  ].join("\n");
}
