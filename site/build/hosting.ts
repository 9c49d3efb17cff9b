import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { filesIn, isCompressible, revisionOf } from "../../src/cli/files.ts";
import { offlineList, WORKER_FILE } from "../../src/cli/offline-list.ts";
import { PLACES_FILE } from "../../src/cli/places.ts";
import { recordPlaces } from "./places.ts";

export { filesIn };

export async function writeServiceWorker(folder: string): Promise<void> {
  const revisions = new Map(
    filesIn(folder).map((path) => [path, revisionOf(readFileSync(join(folder, path)))]),
  );
  await build({
    entryPoints: ["site/offline/worker.ts"],
    outfile: join(folder, WORKER_FILE),
    bundle: true,
    minify: true,
    target: "es2022",
    banner: { js: offlineList(revisions) },
  });
}

function compress(folder: string): void {
  for (const path of filesIn(folder).filter((name) => isCompressible(name) && name !== PLACES_FILE))
    writeFileSync(join(folder, `${path}.gz`), gzipSync(readFileSync(join(folder, path))));
}

/** Adds what is made from the finished site, so it must be the last integration. */
export const hosting = (): AstroIntegration => ({
  name: "lawful:hosting",
  hooks: {
    "astro:build:done": async ({ dir }) => {
      const folder = fileURLToPath(dir);
      recordPlaces(folder);
      await writeServiceWorker(folder);
      compress(folder);
    },
  },
});
