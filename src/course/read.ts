import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { z } from "astro/zod";
import { parse } from "yaml";
import { type Chapter, type Exercise, LEVELS, type Part, type SourceFile } from "./model.ts";

const orderedSchema = z.object({ title: z.string(), order: z.number() });
const chapterSchema = orderedSchema.extend({ teaches: z.array(z.string()).default([]) });
const taskSchema = z.strictObject({
  title: z.string(),
  level: z.enum(LEVELS),
  forbidden: z.array(z.string()).default([]),
});

function read(...parts: string[]): SourceFile {
  const path = posix.join(...parts);
  if (!existsSync(path))
    throw new Error(`${path}: this file is missing. docs/authoring.md says what it holds.`);
  return {
    path,
    text: readFileSync(path, "utf8")
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n"),
  };
}

const entriesOf = (folder: string, kind: "isDirectory" | "isFile"): string[] =>
  (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => entry[kind]() && !entry.name.startsWith("."))
    .map((entry) => entry.name)
    .sort();

function parseYaml<Fields>({ path, text }: SourceFile, schema: z.ZodType<Fields>): Fields {
  try {
    return schema.parse(parse(text));
  } catch (error) {
    throw new Error(`${path}: ${error instanceof z.ZodError ? z.prettifyError(error) : String(error)}`, {
      cause: error,
    });
  }
}

function withFrontMatter<Fields>(
  file: SourceFile,
  schema: z.ZodType<Fields>,
): Fields & { readonly body: string } {
  const [whole, text] = /^---\n([^]*?)\n---\n/.exec(file.text) ?? [];
  if (!whole || !text)
    throw new Error(`${file.path}: it must start with front matter between two lines of ---.`);
  return { ...parseYaml({ path: file.path, text }, schema), body: file.text.slice(whole.length) };
}

function readExercise(id: string, folder: string): Exercise {
  const { body, ...fields } = withFrontMatter(read(folder, "task.md"), taskSchema);
  const [task = "", ...hints] = body.split(/^## Hint *$/m).map((section) => section.trim());
  const answers = (kind: string): SourceFile[] =>
    entriesOf(`${folder}/${kind}`, "isFile").map((name) => read(folder, kind, name));
  return {
    ...fields,
    id,
    folder,
    task,
    hints,
    start: read(folder, "start.ts"),
    solution: read(folder, "solution.ts"),
    check: read(folder, "check.ts"),
    wrong: answers("wrong"),
    also: answers("also"),
  };
}

/** Reads one chapter. Its folder's name is its slug. */
export function readChapter(folder: string): Chapter {
  const slug = posix.basename(folder);
  const article = read(folder, "index.mdx");
  const { title, order, teaches } = withFrontMatter(article, chapterSchema);
  const shown = Array.from(article.text.matchAll(/<Exercise\s+id="([^"]*)"/g), ([, id = ""]) => id);
  const written = entriesOf(`${folder}/exercises`, "isDirectory").map((name) => `${slug}/${name}`);
  for (const id of new Set([...shown, ...written])) {
    const times = shown.filter((other) => other === id).length;
    if (!written.includes(id))
      throw new Error(`${article.path}: exercises/ has no folder for the id "${id}".`);
    if (times !== 1)
      throw new Error(`${article.path}: <Exercise id="${id}" /> must appear once, not ${times} times.`);
  }
  const exercises = shown.map((id) => readExercise(id, `${folder}/exercises/${posix.basename(id)}`));
  return { slug, title, order, teaches, article, exercises };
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
  return entriesOf(root, "isDirectory")
    .map((part) => ({
      ...parseYaml(read(root, part, "part.yaml"), orderedSchema),
      chapters: entriesOf(`${root}/${part}`, "isDirectory")
        .map((slug) => readUnique(slug, `${root}/${part}/${slug}`))
        .sort(byOrder),
    }))
    .sort(byOrder);
}

export const readChapters = (root?: string): Chapter[] => readCourse(root).flatMap((part) => part.chapters);
