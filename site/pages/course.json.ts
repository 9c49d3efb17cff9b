import type { APIRoute } from "astro";
import type { Outline } from "../../src/course/addresses.ts";
import { readChapters } from "../../src/course/read.ts";
import { chapterUrl } from "../urls.ts";

export const GET: APIRoute = () =>
  Response.json({
    chapters: readChapters().map(({ slug, title, exercises }) => ({
      slug,
      title,
      url: chapterUrl(slug),
      exercises: exercises.map(({ id }) => id),
    })),
  } satisfies Outline);
