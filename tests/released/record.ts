// Adds what is new to the records. It never takes anything out.
import { writeFileSync } from "node:fs";
import { readChapters } from "../../src/course/read.ts";
import { recordSolutions } from "./solutions.ts";
import { current, recorded, recordFile } from "./surface.ts";

for (const [kind, list] of Object.entries(current)) {
  const all = [...new Set([...recorded(kind), ...list()])].sort();
  console.log(`${kind}: ${all.length - recorded(kind).length} added, ${all.length} in all`);
  writeFileSync(recordFile(kind), `${all.join("\n")}\n`);
}

console.log(`solutions: ${recordSolutions(readChapters().flatMap(({ exercises }) => exercises))} added`);
