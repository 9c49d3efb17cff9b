// A build records where its files hold the base path and the solutions. An export changes those bytes and no others.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { revisionOf } from "./files.ts";

export const PLACES_FILE = ".places.json";

/** Offsets are of bytes, in ascending order. */
export interface FilePlaces {
  /** Of the file that the offsets are true of. */
  readonly revision: string;
  /** Each slash that stands for the base path. Only a build for `/` has them. */
  readonly bases: readonly number[];
  readonly solutions: readonly (readonly [start: number, end: number])[];
}

export interface Variant {
  /** What each recorded slash becomes. */
  readonly base: string;
  readonly solutions: boolean;
}

export function readPlaces(folder: string): ReadonlyMap<string, FilePlaces> {
  const file = join(folder, PLACES_FILE);
  if (!existsSync(file))
    throw new Error(`${folder} lacks ${PLACES_FILE}, which --base and --no-solutions need. Build it again.`);
  const places: Record<string, FilePlaces> = JSON.parse(readFileSync(file, "utf8"));
  return new Map(Object.entries(places));
}

/** The search index keeps each page's record gzipped, and there the offsets are of the text inside. */
const isPacked = (path: string): boolean => path.endsWith(".pf_fragment");
export const unpack = (path: string, bytes: Buffer): Buffer => (isPacked(path) ? gunzipSync(bytes) : bytes);
export const pack = (path: string, bytes: Buffer): Buffer => (isPacked(path) ? gzipSync(bytes) : bytes);

type Edit = readonly [start: number, end: number, replacement: Buffer];

/** A file as a build of `variant` would have written it. */
export function varied(path: string, file: Buffer, places: FilePlaces, variant: Variant): Buffer {
  if (revisionOf(file) !== places.revision)
    throw new Error(`${path} has changed since the course was built. Build or install it again.`);
  const [bytes, base] = [unpack(path, file), Buffer.from(variant.base)];
  const edits = [
    ...(variant.solutions ? [] : places.solutions).map(([start, end]): Edit => [start, end, Buffer.of()]),
    ...places.bases.map((offset): Edit => [offset, offset + 1, base]),
  ].sort(([a], [b]) => a - b);
  const pieces: Buffer[] = [];
  let done = 0;
  for (const [start, end, replacement] of edits) {
    // It is inside a solution that has gone.
    if (start < done) continue;
    pieces.push(bytes.subarray(done, start), replacement);
    done = end;
  }
  return pack(path, Buffer.concat([...pieces, bytes.subarray(done)]));
}
