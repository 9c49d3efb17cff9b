import { BlobReader, type FileEntry, ZipReader } from "@zip.js/zip.js/lib/zip-core.js";
import { zipName } from "./paths.ts";

const MAX_ENTRIES = 5_000;
const MAX_MEGABYTES = 200;
/** A platform's zip may hold a learner's own zip, but nothing deeper is opened. */
const MAX_DEPTH = 2;

/** A file that was dropped, or found in a zip. */
export interface Found {
  /** Its name, after those of the zips and folders that it is in. */
  readonly path: string;
  readonly size: number;
  /** Rejects with an error that says why the file cannot be had. */
  readonly open: () => Promise<Blob>;
}

/** What one dropped zip may still unpack to. The zips inside it draw on the same. */
interface Allowance {
  entries: number;
  bytes: number;
}

/** What operating systems add to a folder. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i.test(path);

async function unpack(entry: FileEntry): Promise<Blob> {
  if (entry.encrypted) throw new Error("It has a password. Unzip it yourself, and drop the files.");
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const write = (piece: Uint8Array<ArrayBuffer>): void => {
    // The limits were checked against the stated size, which may be a lie.
    if ((size += piece.length) > entry.uncompressedSize) throw new Error("larger than the zip says");
    pieces.push(piece);
  };
  try {
    await entry.getData(new WritableStream({ write }), { useWebWorkers: false, checkCrc32: true });
  } catch (error) {
    throw new Error(`It could not be unpacked (${String(error)}).`, { cause: error });
  }
  return new Blob(pieces);
}

async function entriesOf(zip: Blob, allowance: Allowance): Promise<FileEntry[]> {
  const entries: FileEntry[] = [];
  let { entries: room, bytes } = allowance;
  try {
    const reader = new ZipReader(new BlobReader(zip));
    // Names are only shown and never written to a disk, so none is unsafe.
    for await (const entry of reader.getEntriesGenerator({
      decodeText: zipName,
      filenameValidation: "tolerant",
    })) {
      if (--room < 0) break;
      if (entry.directory || isClutter(entry.filename)) continue;
      bytes -= entry.uncompressedSize;
      entries.push(entry);
    }
  } catch (error) {
    throw new Error(`It is damaged or cut short, or is not a zip (${String(error)}).`, { cause: error });
  }
  if (room < 0) throw new Error(`It holds more than the limit of ${MAX_ENTRIES.toLocaleString("en")} files.`);
  if (bytes < 0) throw new Error(`It unpacks to more than the limit of ${MAX_MEGABYTES} MB.`);
  if (entries.length === 0) throw new Error("It is a zip with no files in it.");
  Object.assign(allowance, { entries: room, bytes });
  return entries;
}

/** The file itself or, for a zip, the files in it. A zip that is refused stands as a file that will not open. */
export async function* filesWithin(
  file: Found,
  depth = 0,
  allowance: Allowance = { entries: MAX_ENTRIES, bytes: MAX_MEGABYTES * 1e6 },
): AsyncGenerator<Found> {
  if (!/\.zip$/i.test(file.path)) return yield file;
  let entries: FileEntry[];
  try {
    if (depth === MAX_DEPTH) throw new Error(`Zips are opened only ${MAX_DEPTH} deep.`);
    entries = await entriesOf(await file.open(), allowance);
  } catch (error) {
    return yield { path: file.path, size: 0, open: () => Promise.reject(error) };
  }
  for (const entry of entries) {
    const path = `${file.path}/${entry.filename}`;
    yield* filesWithin(
      { path, size: entry.uncompressedSize, open: () => unpack(entry) },
      depth + 1,
      allowance,
    );
  }
}
