import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, revisionOf } from "../../src/cli/files.ts";
import { type FilePlaces, pack, PLACES_FILE, unpack } from "../../src/cli/places.ts";
import { BASE_MARK, MARK, SOLUTION_END, SOLUTION_START } from "./marks.ts";

const MARKS = new RegExp(`(${BASE_MARK}|${SOLUTION_START}|${SOLUTION_END})`);

/** Takes the marks out of a file. It is read as Latin-1, in which a character is a byte. */
function unmark(path: string, marked: Buffer): Omit<FilePlaces, "revision"> & { readonly bytes: Buffer } {
  const bases: number[] = [];
  const solutions: [number, number][] = [];
  let text = "";
  let start: number | undefined;
  for (const piece of marked.toString("latin1").split(MARKS)) {
    if (piece === BASE_MARK) {
      bases.push(text.length);
      text += "/";
    } else if (piece === SOLUTION_START && start === undefined) {
      start = text.length;
    } else if (piece === SOLUTION_END && start !== undefined) {
      solutions.push([start, text.length]);
      start = undefined;
    } else if (piece.includes(MARK)) {
      const at = piece.indexOf(MARK);
      const near = piece.slice(Math.max(at - 40, 0), at + MARK.length + 40);
      throw new Error(
        `${path} has the base path or a solution in a form that an export cannot change: ${near}`,
      );
    } else {
      text += piece;
    }
  }
  if (start !== undefined) throw new Error(`${path} has a solution with no end.`);
  return { bytes: Buffer.from(text, "latin1"), bases, solutions };
}

/** Turns the marks in a built site into a record of where they were, for `lawful export`. */
export function recordPlaces(folder: string): void {
  const record: Record<string, FilePlaces> = {};
  for (const path of filesIn(folder)) {
    const marked = unpack(path, readFileSync(join(folder, path)));
    if (!marked.includes(MARK)) continue;
    const { bytes, ...places } = unmark(path, marked);
    const file = pack(path, bytes);
    writeFileSync(join(folder, path), file);
    record[path] = { revision: revisionOf(file), ...places };
  }
  writeFileSync(join(folder, PLACES_FILE), JSON.stringify(record));
}
