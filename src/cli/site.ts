import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Outline } from "../course/addresses.ts";

/** A built course. */
export interface Site {
  readonly folder: string;
  /** The path that it was built for, with a slash at each end. */
  readonly base: string;
}

export const holdsCourse = (folder: string): boolean =>
  ["course.json", "runtime"].every((name) => existsSync(join(folder, name)));

export function openSite(folder: string): Site {
  if (!holdsCourse(folder)) throw new Error(`${folder} holds no built course. Run "npm run build" first.`);
  const course: Outline = JSON.parse(readFileSync(join(folder, "course.json"), "utf8"));
  const [first] = course.chapters;
  return { folder, base: first ? first.url.slice(0, -`${first.slug}/`.length) : "/" };
}
