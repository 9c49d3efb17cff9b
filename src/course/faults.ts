import { mdxToJs } from "satteri";
import { parseForbidden } from "../grader/forbid.ts";
import { typeProblems } from "../grader/types/check.ts";
import { examplesIn } from "./code-blocks.ts";
import { exampleFaults } from "./example-faults.ts";
import { grade, isSolved, library, workspace } from "./grade.ts";
import type { Chapter, Check, Exercise, SourceFile } from "./model.ts";
import { describeProblem, messageOf } from "./report.ts";

export async function articleFaults({ path, text }: SourceFile): Promise<string[]> {
  const faults: string[] = [];
  try {
    await mdxToJs(text);
  } catch (error) {
    faults.push(`${path}: it is not valid MDX. Put < and { inside backticks.\n${messageOf(error)}`);
  }
  for (const { code, line } of examplesIn(text)) {
    for (const fault of await exampleFaults(code)) faults.push(`${path}:${line}: in this example, ${fault}`);
  }
  return faults;
}

/** Compiled after a check.ts, this holds its default export to the type that the grader relies on. */
const CHECK_CONTRACT = `
type Contract<Check extends (answer: Answer) => readonly import("lawful/laws").Law[]> = Check;
type Kept = Contract<typeof import("./main").default>;`;

const compileErrors = (code: string): string =>
  typeProblems(workspace(), code).map(describeProblem).join("\n");

function checkFaults({ path, text, shared, origins }: Check): string[] {
  const sharedFaults = shared.flatMap((file) => {
    const errors = compileErrors(file.text);
    return errors ? [`${file.path}: it must compile.\n${errors}`] : [];
  });
  if (sharedFaults.length > 0) return sharedFaults;
  const errors = typeProblems(workspace(), text + CHECK_CONTRACT).map(({ line, ...problem }) => {
    const origin = line === undefined ? undefined : origins[line - 1];
    const where = origin && origin.path !== path ? `${origin.path}, ` : "";
    return where + describeProblem({ ...problem, line: origin?.line });
  });
  if (errors.length === 0) return [];
  return [`${path}: it must compile, and export Answer and a default check.\n${errors.join("\n")}`];
}

function exists(name: string): boolean {
  const { from, path } = parseForbidden(name);
  const identity = library.get("lawful")?.().Identity;
  const member = (value: unknown, key: string): unknown =>
    Object(value)[key] ?? (typeof value === "function" ? Object(value(identity))[key] : undefined);
  return path.reduce(member, library.get(from)?.()) !== undefined;
}

/** Everything wrong with an exercise. Each fault starts with the file to mend. */
export async function exerciseFaults(exercise: Exercise): Promise<string[]> {
  const { folder, check, forbidden, task, hints, start, solution, also, wrong } = exercise;
  const broken = checkFaults(check);
  if (broken.length > 0) return broken;

  const faults = forbidden
    .filter((name) => !exists(name))
    .map((name) => `${folder}/task.md: the library has no ${name} to forbid.`);
  if (hints.length < 2) faults.push(`${folder}/task.md: write at least two sections headed "## Hint".`);
  if (examplesIn([task, ...hints].join("\n")).length > 0)
    faults.push(`${folder}/task.md: mark its code blocks "ts static".`);
  if (wrong.length < 2) faults.push(`${folder}/wrong/: write at least two plausible wrong answers.`);

  const rules = { check: check.text, forbidden };
  for (const { path, text } of [solution, ...also]) {
    const { solved, report } = await grade(text, rules);
    if (!solved) faults.push(`${path}: it must pass, but it fails.\n${report}`);
  }
  for (const { path, text } of [start, ...wrong]) {
    const errors = compileErrors(text);
    if (errors) faults.push(`${path}: it must compile, so that the check is what rejects it.\n${errors}`);
    else if (await isSolved(text, rules))
      faults.push(`${path}: it must fail, but it passes. Tighten check.ts.`);
  }
  return faults;
}

/** What a chapter needs at the least. */
export function sizeFaults({ article, exercises }: Chapter): string[] {
  const counts = { "live examples": examplesIn(article.text).length, exercises: exercises.length };
  return Object.entries(counts)
    .filter(([, count]) => count < 4)
    .map(([what, count]) => `${article.path}: a chapter needs at least 4 ${what}, and this has ${count}.`);
}
