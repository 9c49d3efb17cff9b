import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { baseFrom } from "./base.ts";
import { filesIn, isCompressible, revisionOf } from "./files.ts";
import { withOfflineList, WORKER_FILE } from "./offline-list.ts";
import { PLACES_FILE, readPlaces, varied } from "./places.ts";
import { holdsCourse, type Site } from "./site.ts";

export interface ExportOptions {
  /** The path to host it under. By default, the one that it was built for. */
  readonly base?: string | undefined;
  readonly solutions?: boolean;
  /** Whether to write a .gz beside each text file, as a build does. Most hosts compress for themselves. */
  readonly gzip?: boolean;
}

type Files = ReadonlyMap<string, Buffer>;

function checkFolder(site: Site, folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. Name a folder.`);
  if (realpathSync(folder) === realpathSync(site.folder))
    throw new Error(`${folder} is the built course itself. Name another folder.`);
  const isEmpty = readdirSync(folder).every((name) => name.startsWith("."));
  if (!isEmpty && !holdsCourse(folder))
    throw new Error(`${folder} holds other files. Name a new or empty folder, or an earlier export.`);
}

/** An export deletes nothing, so a page that the course no longer has would go on showing its solutions. */
function checkLeftovers(folder: string, files: Files): void {
  const leftovers = (existsSync(folder) ? filesIn(folder) : []).filter((path) => {
    if (!/\.html(\.gz)?$/.test(path) || files.has(path.replace(/\.gz$/, ""))) return false;
    const bytes = readFileSync(join(folder, path));
    return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).includes('<div class="solution"');
  });
  if (leftovers.length > 0)
    throw new Error(
      `${folder} has solutions in pages of an earlier export: ${leftovers.join(", ")}. Delete those, or name an empty folder.`,
    );
}

function filesOf(site: Site, base: string, solutions: boolean): Files {
  const paths = filesIn(site.folder).filter((path) => !path.endsWith(".gz") && path !== PLACES_FILE);
  const files = new Map<string, Buffer>(paths.map((path) => [path, readFileSync(join(site.folder, path))]));
  if (base === site.base && solutions) return files;
  if (base !== site.base && site.base !== "/")
    throw new Error(
      `This course was built for ${site.base}. To export it for ${base}, build it without --base.`,
    );

  function read(path: string): Buffer {
    const bytes = files.get(path);
    if (!bytes) throw new Error(`${site.folder} lacks ${path}. Build or install the course again.`);
    return bytes;
  }
  for (const [path, places] of readPlaces(site.folder))
    files.set(path, varied(path, read(path), places, { base, solutions }));
  const revisions = new Map([...files].map(([path, bytes]) => [path, revisionOf(bytes)]));
  return files.set(WORKER_FILE, Buffer.from(withOfflineList(String(read(WORKER_FILE)), revisions)));
}

/**
 * Writes the site into `folder`, as a build with these options would. Nothing is deleted, only an earlier
 * export is written over, and nothing is written if the export is refused.
 */
export function exportSite(site: Site, folder: string, options: ExportOptions = {}): Site {
  const { solutions = true, gzip = false } = options;
  const wanted = options.base === undefined ? undefined : baseFrom(options.base);
  if (wanted?.tag === "Left") throw new Error(wanted.value);
  const base = wanted?.value ?? site.base;
  checkFolder(site, folder);
  const files = filesOf(site, base, solutions);
  if (!solutions) checkLeftovers(folder, files);

  for (const [path, bytes] of files) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
    // A host would serve a .gz that is already there in place of the new file.
    if ((gzip && isCompressible(path)) || existsSync(`${file}.gz`))
      writeFileSync(`${file}.gz`, gzipSync(bytes));
  }
  return { folder, base };
}
