// A learner may have copied a solution into their own answer, so every released one must go on passing.
import { appendFileSync, existsSync, readFileSync } from "node:fs";

const file = new URL("solutions.jsonl", import.meta.url);

const lines = () => (existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : []);

export const recordedSolutions = () => lines().map((line) => JSON.parse(line));

/** Adds the solutions that are not yet recorded, and says how many those were. */
export function recordSolutions(exercises) {
  const known = new Set(lines());
  const added = exercises
    .map(({ id, solution }) => JSON.stringify({ id, code: solution.text }))
    .filter((line) => !known.has(line));
  appendFileSync(file, added.map((line) => `${line}\n`).join(""));
  return added.length;
}
