import type { Loader } from "astro/loaders";
import { z } from "astro/zod";
import { LEVELS } from "../../src/course/model.ts";
import { readChapters } from "../../src/course/read.ts";
import { includesSolutions } from "./solutions.ts";

/** What a page needs of an exercise. The task and the hints are HTML. Astro takes only zod's schemas. */
export const exerciseSchema = z.object({
  anchor: z.string(),
  title: z.string(),
  level: z.enum(LEVELS),
  forbidden: z.array(z.string()),
  task: z.string(),
  hints: z.array(z.string()),
  start: z.string(),
  solution: z.string().optional(),
  check: z.string(),
});

export const exerciseLoader: Loader = {
  name: "exercises",
  async load({ store, renderMarkdown, watcher, logger }) {
    const html = async (markdown: string): Promise<string> => (await renderMarkdown(markdown)).html;

    const withSolutions = includesSolutions();

    async function loadAll(): Promise<void> {
      const exercises = readChapters().flatMap((chapter) => chapter.exercises);
      store.clear();
      for (const { id, anchor, title, level, forbidden, task, hints, start, solution, check } of exercises) {
        const data: z.infer<typeof exerciseSchema> = {
          anchor,
          title,
          level,
          forbidden: [...forbidden],
          task: await html(task),
          hints: await Promise.all(hints.map(html)),
          start: start.text,
          solution: withSolutions ? solution.text : undefined,
          check: check.text,
        };
        store.set({ id, data });
      }
    }

    await loadAll();
    watcher?.on("all", (_event, path) => {
      if (/[\\/]content[\\/]/.test(path)) loadAll().catch((error: unknown) => logger.error(String(error)));
    });
  },
};
