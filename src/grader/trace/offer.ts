import { show } from "../../core/index.ts";
import { describeError } from "../../laws/internal/evaluate.ts";
import { FROZEN } from "../errors/engine.ts";
import { withSourceNames } from "../errors/names.ts";
import { LEARNER_FILE } from "../errors/stack.ts";
import { type Library, loadModule } from "../module.ts";
import { consoleOf } from "../output.ts";

import { withTrial } from "../trial.ts";
import { drafts, type Step } from "./drafts.ts";
import { anonymous, type Failure, type Replay, type Stage } from "./replay.ts";
import { createScript } from "./script.ts";

const MAX_LINES = 45;
const MAX_LENGTH = 2500;

const comment = (text: string): string => `// ${text.replaceAll(/\s+/g, " ")}`;

function statementsOf(
  { before = [], code, gave, expected }: Step,
  showsUndefined: boolean,
): readonly string[] {
  // Run prints nothing for an expression that is undefined.
  const line =
    [gave, expected].includes("undefined") && showsUndefined
      ? `console.log(${code});`
      : `${code.replace(/^\{.*/s, "($&)")};`;
  return [...before, ...(expected === undefined ? [] : [`// expected: ${expected}`]), line];
}

/** Whether the answer, with this trial under it, gives what each step gave when the law was checked. */
async function reproduces(
  code: string,
  steps: readonly Step[],
  failure: Failure,
  library: Library,
): Promise<boolean> {
  const values: unknown[] = [];
  const echo = (_line: number, value: unknown): unknown => values.push(value);
  try {
    await loadModule(code, {
      fileName: LEARNER_FILE,
      library,
      echo,
      globals: { console: consoleOf(() => undefined) },
    });
    // Only these are shown: any other value might be lazy, and never have been forced.
    const last = values.slice(-steps.length).map((value) => anonymous(show(value)));
    return steps.every(({ gave }, index) => gave !== undefined && last[index] === anonymous(gave));
  } catch (thrown) {
    const { error } = failure.counterexample;
    return error !== undefined && withSourceNames(describeError(thrown)) === withSourceNames(error.message);
  }
}

/** Code that tries the counterexample's input. It is run first, and offered only if it shows the same failure. */
export async function offerTrial(
  stage: Stage,
  failure: Failure,
  replay: Replay,
  library: Library,
): Promise<string | undefined> {
  const { error } = failure.counterexample;
  const changesInput = error !== undefined && FROZEN.test(error.message);
  for (const draft of drafts(stage, failure, replay)) {
    try {
      const script = createScript(stage, replay, changesInput);
      const steps = draft(script);
      const block = (showsUndefined: boolean): string => {
        const lines = [
          comment(failure.statement),
          ...script.lines(),
          ...steps.flatMap((step) => statementsOf(step, showsUndefined)),
        ];
        return `{\n${lines.join("\n").replaceAll(/^/gm, "  ")}\n}`;
      };
      const trial = block(true);
      // A trial made of copies of the learner's data would not follow their edits.
      const words = trial.replaceAll(/^ *\/\/.*/gm, "").split(/[^\w$]+/);
      if (!words.some((word) => Object.hasOwn(stage.answer, word))) continue;
      if (steps.length === 0 || trial.length > MAX_LENGTH || trial.split("\n").length > MAX_LINES) continue;
      if (await reproduces(withTrial(stage.source, block(false)), steps, failure, library)) return trial;
    } catch {
      // This draft has a value that cannot be written down, and the next may not.
    }
  }
  return undefined;
}
