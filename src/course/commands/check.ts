// Checks chapters without a test runner: those named, by slug or by folder, or else all of them.
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { hasGhc, haskellFaults } from "../haskell.ts";
import type { Chapter } from "../model.ts";
import { readChapter, readChapters } from "../read.ts";
import { messageOf } from "../report.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { "haskell-only": { type: "boolean" } },
});

function chapterNamed(name: string): Chapter {
  if (existsSync(`${name}/index.mdx`)) return readChapter(name.replace(/\/$/, ""));
  const chapters = readChapters();
  const found = chapters.find(({ slug }) => slug === name);
  if (found) return found;
  throw new Error(`No chapter is called ${name}. There are: ${chapters.map(({ slug }) => slug).join(", ")}.`);
}

async function typeScriptFaults(chapter: Chapter): Promise<string[]> {
  const { articleFaults, exerciseFaults, sizeFaults } = await import("../faults.ts");
  const faults = [...sizeFaults(chapter), ...(await articleFaults(chapter.article))];
  for (const exercise of chapter.exercises) faults.push(...(await exerciseFaults(exercise)));
  return faults;
}

try {
  const withGhc = hasGhc();
  if (!withGhc && values["haskell-only"])
    throw new Error("GHC is not installed. .ci/run lists the packages.");
  for (const chapter of positionals.length > 0 ? positionals.map(chapterNamed) : readChapters()) {
    const haskell = withGhc ? haskellFaults(chapter.article) : undefined;
    const faults = [
      ...(values["haskell-only"] ? [] : await typeScriptFaults(chapter)),
      ...(haskell?.faults ?? []),
    ];
    const blocks = haskell
      ? `${haskell.count} Haskell blocks`
      : "Haskell not checked, as GHC is not installed";
    console.log(`${faults.length === 0 ? "✓" : "✗"} ${chapter.slug} (${blocks})`);
    for (const fault of faults) console.log(`\n${fault}\n`);
    if (faults.length > 0) process.exitCode = 1;
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
