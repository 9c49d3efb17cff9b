// The grader in Node, with the library's source in place of the page's bundles. It is not a sandbox.
import { pathToFileURL } from "node:url";
import { judge } from "../grader/judge.ts";
import type { Judgement } from "../grader/judgement.ts";
import type { Exports, Library } from "../grader/module.ts";
import type { Output } from "../grader/output.ts";
import type { Problem } from "../grader/problem.ts";
import { runProgram } from "../grader/run.ts";
import { type TypeCheckOptions, typeProblems } from "../grader/types/check.ts";
import type { TypeProblem } from "../grader/types/type-problem.ts";
import { createWorkspace, type Workspace } from "../grader/types/workspace.ts";
import { type Verdict, verdictOn } from "../grader/verdict.ts";
import { buildDeclarations } from "./declarations.ts";
import { entryPoints } from "./entry-points.ts";
import { describeFaults } from "./report.ts";

async function loadLibrary(): Promise<Library> {
  const modules = new Map<string, () => Exports>();
  for (const { name, source } of entryPoints()) {
    const exports: Exports = { ...(await import(/* @vite-ignore */ pathToFileURL(source).href)) };
    modules.set(name, () => exports);
  }
  return modules;
}

export const library = await loadLibrary();

let created: Workspace | undefined;
export const workspace = (): Workspace => (created ??= createWorkspace(buildDeclarations()));

export async function run(code: string): Promise<{ outputs: Output[]; problem: Problem | undefined }> {
  const outputs: Output[] = [];
  const problem = await runProgram(code, library, (output) => outputs.push(output));
  return { outputs, problem };
}

export interface Rules extends TypeCheckOptions {
  readonly check: string;
}

export interface Grade extends Judgement {
  readonly typeErrors: readonly TypeProblem[];
  readonly verdict: Verdict;
  readonly solved: boolean;
  /** Everything that is wrong, as text. */
  readonly report: string;
}

/** Grades an answer as the page does. */
export async function grade(answer: string, rules: Rules): Promise<Grade> {
  const { check, forbidden = [] } = rules;
  const judgement = await judge({ answer, check, forbidden }, library, () => undefined);
  const typeErrors = typeProblems(workspace(), answer, check, rules);
  const verdict = verdictOn(judgement, typeErrors);
  const report = describeFaults(typeErrors, judgement).join("\n");
  return { ...judgement, typeErrors, verdict, solved: verdict === "solved", report };
}

/** Whether an answer is solved. It spares the compiler one that misbehaves, as most wrong answers do. */
export async function isSolved(answer: string, rules: Rules): Promise<boolean> {
  const { check, forbidden = [] } = rules;
  const judgement = await judge({ answer, check, forbidden }, library, () => undefined);
  if (verdictOn(judgement, []) !== "solved") return false;
  return verdictOn(judgement, typeProblems(workspace(), answer, check, rules)) === "solved";
}
