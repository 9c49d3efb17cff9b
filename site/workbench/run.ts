import type { Output } from "../../src/grader/output.ts";
import { inSandbox } from "../sandbox/client.ts";
import { crashReport } from "./crash.ts";
import { headline, notesFor, outputRow } from "./result.ts";
import type { Attempt } from "./workbench.ts";

/** Runs the code, showing its output as it comes. */
export async function run(attempt: Attempt): Promise<undefined> {
  const { code, signal, result, annotate } = attempt;
  const outputs: Output[] = [];
  const running = headline("quiet", "Running…");
  result.replaceChildren(running);
  const onOutput = (output: Output): void => {
    outputs.push(output);
    result.append(outputRow(output));
    annotate(notesFor(outputs, []));
  };
  const outcome = await inSandbox({ kind: "run", code }, onOutput, signal);
  running.replaceWith(
    crashReport(attempt, outcome, outputs) ??
      headline("good", outputs.length > 0 ? "✓ Ran." : "✓ Ran, and printed nothing."),
  );
}
