// Shows what a learner would be told: npm run try -- <exercise folder> [answer file ...]
// With no answer named, it tries the starter and each wrong answer.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { feedbackOn } from "../feedback.ts";
import type { Exercise } from "../model.ts";
import { readChapter } from "../read.ts";
import { messageOf } from "../report.ts";

function exerciseIn(folder: string): Exercise | undefined {
  const chapter = dirname(dirname(resolve(folder)));
  if (!existsSync(`${chapter}/index.mdx`)) return undefined;
  return readChapter(chapter).exercises.find(
    (exercise) => basename(exercise.folder) === basename(resolve(folder)),
  );
}

const [folder, ...paths] = process.argv.slice(2);
try {
  const exercise = folder === undefined ? undefined : exerciseIn(folder);
  if (!exercise) {
    console.error(
      "Name an exercise's folder, such as content/core/functor/exercises/maybe, and then any answers to try.",
    );
    process.exit(2);
  }
  const { start, wrong, check, forbidden } = exercise;
  const answers =
    paths.length > 0 ? paths.map((path) => ({ path, text: readFileSync(path, "utf8") })) : [start, ...wrong];
  for (const { path, text } of answers)
    console.log(`${path}: ${await feedbackOn(text, { check: check.text, forbidden })}\n`);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
