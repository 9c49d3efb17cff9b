import { typeProblems } from "../grader/types/check.ts";
import { run, workspace } from "./grade.ts";
import { describeProblem } from "./report.ts";
import { splitExample } from "./stated-output.ts";

const tidy = (texts: readonly string[]): string =>
  texts.join("\n").replaceAll(/ +$/gm, "").replaceAll(/\n+/g, "\n").trimEnd();

/** What is wrong with an example: type errors, or output other than its `// =>` comments state. */
export async function exampleFaults(source: string, { isDocComment = false } = {}): Promise<string[]> {
  const { code, stated } = splitExample(source);
  const faults = typeProblems(workspace(), code).map(describeProblem);
  const { outputs, problem } = await run(code);
  const printed = tidy([...outputs.map(({ text }) => text), ...(problem ? [problem.message] : [])]);
  // In a doc comment, `// => undefined` documents a call that prints nothing.
  const printing = new Set(outputs.map(({ line }) => line));
  const promised = tidy(
    stated
      .filter(({ line, text }) => !isDocComment || text !== "undefined" || printing.has(line))
      .map(({ text }) => text),
  );
  if (printed !== promised) faults.push(`it says that it prints\n${promised}\nbut it prints\n${printed}`);
  return faults;
}
