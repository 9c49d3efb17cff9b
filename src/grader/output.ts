import { show } from "../core/index.ts";
import { withPlainNames } from "./errors/names.ts";
import { learnerLine } from "./errors/stack.ts";
import { clip, MAX_OUTPUT_LINES } from "./limits.ts";

/** A value that the code printed, or a notice from the grader about the output. */
export interface Output {
  readonly kind: "value" | "notice";
  readonly text: string;
  readonly line?: number | undefined;
}

export interface Printer {
  readonly console: Readonly<Record<"log" | "info" | "warn" | "error" | "debug", Log>>;
  readonly echo: (line: number, value: unknown) => void;
}

type Log = (...values: unknown[]) => void;

export const consoleOf = (log: Log): Printer["console"] => ({
  log,
  info: log,
  warn: log,
  error: log,
  debug: log,
});

/** A `console`, and a way to print top-level expressions, that share one cap on the output of `source`. */
export function createPrinter(
  emit: (output: Output) => void,
  source: string,
  write = show,
  maxLines = MAX_OUTPUT_LINES,
): Printer {
  let count = 0;

  // A thunk, so that a flood past the cap costs nothing to print.
  function print(describe: () => Omit<Output, "kind">): void {
    count++;
    if (count <= maxLines) {
      const { text, line } = describe();
      emit({ kind: "value", text: withPlainNames(clip(text), source), line });
    } else if (count === maxLines + 1) {
      emit({
        kind: "notice",
        text: `There is too much output, so only the first ${maxLines} lines are shown.`,
      });
    }
  }

  const log = (...values: unknown[]): void =>
    print(() => ({
      text: values.map((value) => (typeof value === "string" ? value : write(value))).join(" "),
      line: learnerLine(new Error()),
    }));

  return {
    console: consoleOf(log),
    echo: (line, value) => {
      if (value !== undefined) print(() => ({ text: write(value), line }));
    },
  };
}
