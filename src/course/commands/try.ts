// Shows the verdict that a learner would get: npm run try -- <exercise folder> [answer file ...]
// With no answer named, it tries the starter and each wrong answer.
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { readChapter } from "../read.ts";
import { grade } from "../grade.ts";

const [folder, ...paths] = process.argv.slice(2);
const exercise =
  folder &&
  readChapter(dirname(dirname(resolve(folder)))).exercises.find(
    ({ id }) => basename(id) === basename(folder),
  );
if (!exercise) {
  console.error(
    "Name an exercise's folder, such as content/core/functor/exercises/maybe, and then any answers to try.",
  );
  process.exit(2);
}

const answers =
  paths.length > 0
    ? paths.map((path) => ({ path, text: readFileSync(path, "utf8") }))
    : [exercise.start, ...exercise.wrong];
for (const { path, text } of answers) {
  const { solved, report } = await grade(text, { check: exercise.check.text, forbidden: exercise.forbidden });
  console.log(`${path}: ${solved ? "solved" : `not yet\n${report}`}\n`);
}
