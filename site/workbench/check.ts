import type { Submission } from "../../src/grader/judge.ts";
import type { Judgement } from "../../src/grader/judgement.ts";
import type { Output } from "../../src/grader/output.ts";
import { verdictOn } from "../../src/grader/verdict.ts";
import { askCompiler } from "../compiler/client.ts";
import type { Entry } from "../progress/entry.ts";
import { unlessAborted } from "../runtime.ts";
import { inSandbox } from "../sandbox/client.ts";
import { findingRow, folded, headline, notesFor, outputRow, problemRow, typeProblemRow } from "./result.ts";
import type { Attempt } from "./workbench.ts";

export type Rules = Omit<Submission, "answer">;

/** After a failure, the first one is shown and the rest are folded away: one thing to mend at a time. */
function behaviourRows({ findings, problem }: Judgement, outputs: readonly Output[]): HTMLElement[] {
  const [first, ...others] = findings.filter(({ holds }) => !holds).map(findingRow);
  const held = findings.filter(({ holds }) => holds).map(findingRow);
  return [
    ...(problem ? [problemRow(problem)] : []),
    ...(first
      ? [first, ...folded(`${others.length} more failed`, others), ...folded(`${held.length} passed`, held)]
      : held),
    ...folded("What your code printed", outputs.map(outputRow)),
  ];
}

/** Judges the code by its behaviour and its types. The behaviour shows first, as the compiler is slower to load. */
export async function check(
  { code, signal, result, annotate }: Attempt,
  rules: Rules,
): Promise<Entry["status"]> {
  const waiting = headline("quiet", "Checking…");
  result.replaceChildren(waiting);
  const typing = unlessAborted(askCompiler("problems", code, rules.check), signal);
  // Awaited below; this only keeps an early failure from counting as unhandled.
  typing.catch(() => undefined);

  const outputs: Output[] = [];
  const judgement = await inSandbox(
    { kind: "judge", answer: code, ...rules },
    (output) => outputs.push(output),
    signal,
  );
  const thrown = judgement.findings.flatMap(({ line }) =>
    line ? [{ line, message: "This line threw." }] : [],
  );
  annotate(notesFor(outputs, [...thrown, judgement.problem]));
  waiting.textContent = "Checking the types…";
  result.append(...behaviourRows(judgement, outputs));

  const typeProblems = await typing;
  const verdict = verdictOn(judgement, typeProblems);
  const solved = verdict === "solved";
  const fault =
    verdict === "mistyped"
      ? "it behaves as it should, but its types are not right."
      : "here is what went wrong.";
  waiting.replaceWith(
    solved
      ? headline("good", "✓ Solved. The types are right and every check passed.")
      : headline("bad", `Not yet: ${fault}`),
    ...typeProblems.map(typeProblemRow),
  );
  return solved ? "solved" : "failed";
}
