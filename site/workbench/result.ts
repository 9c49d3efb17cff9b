import type { Output } from "../../src/grader/output.ts";
import type { Problem } from "../../src/grader/problem.ts";
import { element } from "../dom.ts";
import type { Note } from "../editor/editor.ts";

export type Tone = "good" | "bad" | "help" | "quiet";

export const headline = (tone: Tone, text: string): HTMLElement =>
  element("p", { className: `headline ${tone}` }, text);

export const folded = (summary: string, rows: readonly HTMLElement[]): HTMLElement[] =>
  rows.length === 0 ? [] : [element("details", {}, element("summary", {}, summary), ...rows)];

const row = (className: string, line: number | undefined, text: string): HTMLElement =>
  element(
    "div",
    { className: `row ${className}` },
    element("span", { className: "where" }, line === undefined ? "" : `Line ${line} `),
    element("samp", {}, text),
  );

/** `beside` marks a row that the listing also shows beside its line. */
export const outputRow = ({ kind, line, text }: Output): HTMLElement =>
  row(kind === "notice" ? "notice" : line === undefined ? "" : "beside", line, text);

export const problemRow = ({ line, message }: Problem): HTMLElement => row("bad", line, message);

/** One note a line: everything it printed, or its error. */
export function notesFor(outputs: readonly Output[], problems: readonly (Problem | undefined)[]): Note[] {
  const notes = new Map<number, Note>();
  for (const { line, text } of outputs) {
    if (line === undefined) continue;
    const earlier = notes.get(line);
    notes.set(line, { line, kind: "value", text: earlier ? `${earlier.text}\n${text}` : text });
  }
  for (const problem of problems) {
    if (problem?.line === undefined) continue;
    notes.set(problem.line, {
      line: problem.line,
      kind: "error",
      text: problem.message.split("\n")[0] ?? "",
    });
  }
  return [...notes.values()];
}
