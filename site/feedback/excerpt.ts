import type { Span } from "../../src/grader/types/type-problem.ts";

/** Two lines on a phone. */
const MAX_LENGTH = 72;

/** One line of code, cut in three. `marked` is absent if the place is not on it, and empty if something is missing. */
export interface Excerpt {
  readonly before: string;
  readonly marked?: string;
  readonly after: string;
}

const head = (text: string, room: number): string =>
  text.length <= room ? text : `${text.slice(0, Math.max(room - 1, 0))}…`;

const tail = (text: string, room: number): string =>
  text.length <= room ? text : `…${text.slice(text.length - Math.max(room - 1, 0))}`;

/** A line without its indent, trimmed around `place` if it is long. A blank line has no excerpt. */
export function excerptOf(code: string, line: number, place?: Span): Excerpt | undefined {
  const lines = code.split("\n");
  const text = lines[line - 1];
  if (!text?.trim()) return undefined;
  const offset = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  if (!place || place.end < offset || place.start > offset + text.length)
    return { before: head(text.trim(), MAX_LENGTH), after: "" };

  const start = Math.max(place.start - offset, text.search(/\S/));
  const end = Math.max(place.end - offset, start);
  const [before, after] = [text.slice(0, start).trimStart(), text.slice(end).trimEnd()];
  const marked = head(text.slice(start, end), MAX_LENGTH - Math.min(before.length + after.length, 16));
  const room = MAX_LENGTH - marked.length;
  const shown = tail(before, Math.max(Math.ceil(room / 2), room - after.length));
  return { before: shown, marked, after: head(after, room - shown.length) };
}
