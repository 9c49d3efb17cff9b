import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { NAME_RULE, twoNames } from "./ids.ts";
import { readChapters } from "./read.ts";

/** A chapter is served at /<slug>/, so it cannot share a name with anything else at the site's root. */
const reservedSlugs = (): string[] => [
  ...["index", "pagefind", "runtime"],
  ...readdirSync(join(import.meta.dirname, "../../site/pages")).map((file) => file.replace(/\..*/, "")),
];

function namesIn(path: string, form: string): readonly [string, string] {
  const names = twoNames(path);
  if (!names) throw new Error(`Give ${form}, ${NAME_RULE}; not "${path}".`);
  return names;
}

/** Makes a working exercise, shows it at the end of its chapter, and gives its folder. */
export function newExercise(id: string, root = "content"): string {
  const [slug, name] = namesIn(id, "<chapter>/<name>");
  const chapters = readChapters(root);
  const chapter = chapters.find((other) => other.slug === slug);
  if (!chapter)
    throw new Error(
      `No chapter is called ${slug}. There are: ${chapters.map((other) => other.slug).join(", ")}.`,
    );
  const folder = posix.join(posix.dirname(chapter.article.path), "exercises", name);
  if (existsSync(folder)) throw new Error(`${folder} already exists.`);
  const moved = chapters.flatMap(({ exercises }) => exercises).find((exercise) => exercise.id === id);
  if (moved) throw new Error(`The id ${id} belongs to ${moved.folder}. Choose another name.`);
  cpSync(join(import.meta.dirname, "template"), folder, { recursive: true });
  appendFileSync(chapter.article.path, `\n<Exercise id="${id}" />\n`);
  return folder;
}

const article = (title: string, order: number): string => `---
title: ${JSON.stringify(title)}
description: What the reader will be able to do, in one sentence.
order: ${order}
teaches: []
---

Open with a concrete problem.

\`\`\`ts
import { Just, Maybe } from "lawful";

Maybe.fmap((n) => n + 1, Just(41)); // => Just(42)
\`\`\`
`;

/** Makes a chapter at the end of its part, with one example and one exercise, and gives its folder. */
export function newChapter(path: string, root = "content"): string {
  const [part, slug] = namesIn(path, "<part>/<chapter>");
  if (!existsSync(join(root, part, "part.yaml"))) {
    const parts = readdirSync(root).filter((name) => existsSync(join(root, name, "part.yaml")));
    throw new Error(`No part is called ${part}. There are: ${parts.join(", ")}.`);
  }
  const chapters = readChapters(root);
  if (chapters.some((chapter) => chapter.slug === slug) || reservedSlugs().includes(slug))
    throw new Error(`The address /${slug}/ is taken. Choose another name.`);
  const siblings = chapters.filter(({ article }) => article.path.startsWith(`${posix.join(root, part)}/`));
  const title = slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll("-", " ");
  const folder = posix.join(root, part, slug);
  mkdirSync(folder);
  writeFileSync(
    join(folder, "index.mdx"),
    article(title, Math.max(0, ...siblings.map(({ order }) => order)) + 1),
  );
  newExercise(`${slug}/first`, root);
  return folder;
}
