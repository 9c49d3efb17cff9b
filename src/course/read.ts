import { posix } from "node:path";
import { exerciseAnchor } from "./addresses.ts";
import { chapterFields, parseYaml, partFields, taskFields, withFrontMatter } from "./fields.ts";
import { entriesOf, readSource } from "./files.ts";
import { NAME_RULE, twoNames } from "./ids.ts";
import type { Chapter, Exercise, Part, SourceFile } from "./model.ts";
import { joinCheck } from "./shared/join.ts";

function readExercise(slug: string, folder: string): Exercise {
  const file = readSource(folder, "task.md");
  const { body, id = `${slug}/${posix.basename(folder)}`, ...fields } = withFrontMatter(file, taskFields);
  if (!twoNames(id)) throw new Error(`${file.path}: the id "${id}" must be <chapter>/<name>, ${NAME_RULE}.`);
  const [task = "", ...hints] = body.split(/^## Hint *$/m).map((section) => section.trim());
  const answers = (kind: string): SourceFile[] =>
    entriesOf(`${folder}/${kind}`, "isFile").map((name) => readSource(folder, kind, name));
  return {
    ...fields,
    id,
    anchor: exerciseAnchor(slug, id),
    folder,
    task,
    hints,
    start: readSource(folder, "start.ts"),
    solution: readSource(folder, "solution.ts"),
    check: joinCheck(readSource(folder, "check.ts")),
    wrong: answers("wrong"),
    also: answers("also"),
  };
}

function byId(exercises: readonly Exercise[]): Map<string, Exercise> {
  const owners = new Map<string, Exercise>();
  for (const exercise of exercises) {
    const { id, folder } = exercise;
    const owner = owners.get(id);
    if (owner)
      throw new Error(
        `${folder}: ${owner.folder} has the same id, "${id}". Saved work is keyed by it, so give the newer exercise another.`,
      );
    owners.set(id, exercise);
  }
  return owners;
}

/** Puts a chapter's exercises in the order of its article, which must show each once and no other. */
function inOrderShown({ path, text }: SourceFile, written: readonly Exercise[]): Exercise[] {
  const owners = byId(written);
  const shown = Array.from(text.matchAll(/<Exercise\s+id="([^"]*)"/g), ([, id = ""]) => {
    const exercise = owners.get(id);
    if (exercise) return exercise;
    throw new Error(
      `${path}: exercises/ has no folder for the id "${id}". ` +
        `An exercise that has come from another chapter needs "id: ${id}" in its task.md.`,
    );
  });
  for (const exercise of written) {
    const times = shown.filter((other) => other === exercise).length;
    if (times !== 1)
      throw new Error(`${path}: <Exercise id="${exercise.id}" /> must appear once, not ${times} times.`);
  }
  return shown;
}

/** Reads one chapter. Its folder's name is its slug. */
export function readChapter(folder: string): Chapter {
  const slug = posix.basename(folder);
  const article = readSource(folder, "index.mdx");
  const { title, order, teaches } = withFrontMatter(article, chapterFields);
  const written = entriesOf(`${folder}/exercises`, "isDirectory").map((name) =>
    readExercise(slug, `${folder}/exercises/${name}`),
  );
  return { slug, title, order, teaches, article, exercises: inOrderShown(article, written) };
}

/** An id is unique in the course, and the chapter that it names is where its first address leads. */
function assertSoundIds(chapters: readonly Chapter[]): void {
  for (const { id, folder } of byId(chapters.flatMap(({ exercises }) => exercises)).values()) {
    if (!chapters.some(({ slug }) => id.startsWith(`${slug}/`)))
      throw new Error(
        `${folder}/task.md: the id "${id}" names no chapter. The chapter that an exercise has left must stay, to send its readers on.`,
      );
  }
}

const byOrder = (a: { readonly order: number }, b: { readonly order: number }): number => a.order - b.order;

/** Reads the whole course from its folders. An error names the file to mend. */
export function readCourse(root = "content"): Part[] {
  const folders = new Map<string, string>();
  const readUnique = (slug: string, folder: string): Chapter => {
    if (folders.has(slug))
      throw new Error(`${folder}: ${folders.get(slug)} has the same name. Rename one of them.`);
    folders.set(slug, folder);
    return readChapter(folder);
  };
  const parts = entriesOf(root, "isDirectory")
    .map((part) => ({
      ...parseYaml(readSource(root, part, "part.yaml"), partFields),
      chapters: entriesOf(`${root}/${part}`, "isDirectory")
        .map((slug) => readUnique(slug, `${root}/${part}/${slug}`))
        .sort(byOrder),
    }))
    .sort(byOrder);
  assertSoundIds(parts.flatMap(({ chapters }) => chapters));
  return parts;
}

export const readChapters = (root?: string): Chapter[] => readCourse(root).flatMap((part) => part.chapters);
