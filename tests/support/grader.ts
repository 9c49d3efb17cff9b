import { resolve } from "node:path";
import { buildDeclarations } from "../../site/build/declarations.ts";
import { entryPoints } from "../../site/build/entry-points.ts";
import { splitExample } from "../../site/build/stated-output.ts";
import { judge } from "../../src/grader/judge.ts";
import { runProgram } from "../../src/grader/run.ts";
import { typeProblems } from "../../src/grader/types/check.ts";
import { createWorkspace } from "../../src/grader/types/workspace.ts";
import { verdictOn } from "../../src/grader/verdict.ts";

export const library = new Map();
for (const { name, source } of entryPoints()) {
  const exports = { ...(await import(resolve(source))) };
  library.set(name, () => exports);
}

let created;
export const workspace = () => (created ??= createWorkspace(buildDeclarations()));

const withAdvice = (text, advice) => (advice ? `${text}\n    ${advice}` : text);

export const describeProblem = ({ line, message, advice }) =>
  withAdvice(line ? `line ${line}: ${message}` : message, advice);

export async function run(code) {
  const outputs = [];
  const problem = await runProgram(code, library, (output) => outputs.push(output));
  return { outputs, problem };
}

/** Grades an answer as the page does. */
export async function grade(answer, { check, forbidden = [] }) {
  const judgement = await judge({ answer, check, forbidden }, library, () => {});
  const typeErrors = typeProblems(workspace(), answer, check);
  const report = [
    ...[...typeErrors, ...(judgement.problem ? [judgement.problem] : [])].map(describeProblem),
    ...judgement.findings
      .filter((finding) => !finding.holds)
      .map(({ text, advice }) => withAdvice(text, advice)),
  ].join("\n");
  return { ...judgement, typeErrors, report, solved: verdictOn(judgement, typeErrors) === "solved" };
}

/** What is wrong with an example: type errors, or output other than its `// =>` comments state. */
export async function exampleFaults(source, { isDocComment = false } = {}) {
  const { code, stated } = splitExample(source);
  const faults = typeProblems(workspace(), code).map(describeProblem);
  const { outputs, problem } = await run(code);
  const tidy = (texts) => texts.join("\n").replaceAll(/ +$/gm, "").replaceAll(/\n+/g, "\n").trimEnd();
  const printed = tidy([...outputs.map(({ text }) => text), ...(problem ? [problem.message] : [])]);
  // In a doc comment, `// => undefined` documents a call that prints nothing.
  const silent = new Set(stated.map(({ line }) => line)).difference(new Set(outputs.map(({ line }) => line)));
  const promised = tidy(
    stated
      .filter(({ line, text }) => !isDocComment || text !== "undefined" || !silent.has(line))
      .map(({ text }) => text),
  );
  if (printed !== promised) faults.push(`it says that it prints\n${promised}\nbut it prints\n${printed}`);
  return faults;
}
