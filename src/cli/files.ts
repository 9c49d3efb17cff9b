import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";

/** Paths from `folder`, as they are in addresses. Folders such as .git are passed over. */
export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .flatMap((entry): string[] => {
      if (!entry.isDirectory()) return [entry.name];
      if (entry.name.startsWith(".")) return [];
      return filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`);
    })
    .sort();

export const revisionOf = (bytes: Uint8Array): string =>
  createHash("sha256").update(bytes).digest("hex").slice(0, 16);

/** Whether a build keeps a .gz beside this file. */
export const isCompressible = (path: string): boolean => /\.(html|js|css|json|svg|ttf)$/.test(path);
