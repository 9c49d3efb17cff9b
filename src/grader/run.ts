import { LEARNER_FILE } from "./errors/stack.ts";
import { type Exports, type Library, loadModule } from "./module.ts";
import { createPrinter, type Output } from "./output.ts";
import { type Problem, problemFrom } from "./problem.ts";
import { createTimers } from "./timers.ts";

/**
 * Runs a program until its last timer has fired, and gives the problem that ended it, if any did.
 * `inspect` is then given its exports.
 */
export async function runProgram(
  source: string,
  library: Library,
  emit: (output: Output) => void,
  inspect?: (exports: Exports) => void,
): Promise<Problem | undefined> {
  const { console, echo } = createPrinter(emit, source);
  const timers = createTimers();
  try {
    const exports = await loadModule(source, {
      fileName: LEARNER_FILE,
      library,
      echo,
      globals: { console, ...timers.globals },
    });
    await timers.finished();
    inspect?.(exports);
    return undefined;
  } catch (thrown) {
    return problemFrom(thrown);
  } finally {
    timers.cancelAll();
  }
}
