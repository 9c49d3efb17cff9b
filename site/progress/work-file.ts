import * as v from "valibot";
import { jsonObject } from "../json.ts";
import { type Entry, entryFrom } from "./entry.ts";

/** Answers are to exercises. Drafts are the playground, edited examples and labs. */
export const SHELVES = ["answers", "drafts"] as const;
export type Shelf = (typeof SHELVES)[number];

export type Work = { readonly name: string } & Readonly<Record<Shelf, ReadonlyMap<string, Entry>>>;

const FORMAT = "lawful-work";
const VERSION = 1;
const MAX_MEGABYTES = 20;

export function writeWorkFile({ name, answers, drafts }: Work): string {
  const file = {
    format: FORMAT,
    version: VERSION,
    name,
    answers: Object.fromEntries(answers),
    drafts: Object.fromEntries(drafts),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** We write UTF-8, but a file may have been through an editor that saved it as UTF-16. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  try {
    return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8", { fatal: true }).decode(
      bytes,
    );
  } catch {
    throw new Error("It is not UTF-8 or UTF-16 text. If it was opened in an editor, save it again as UTF-8.");
  }
}

function parseJson(text: string): unknown {
  if (text.trim() === "") throw new Error("It is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`It is damaged or cut short, or is not JSON (${String(error)}).`, { cause: error });
  }
}

const NOT_WORK = `It is not a Lawful work file: its "format" is not "${FORMAT}".`;

const versionMessage = ({ input }: v.LiteralIssue): string =>
  typeof input === "number" && input > VERSION
    ? `It is from a newer Lawful: it has version ${input}, and this site reads version ${VERSION}.`
    : `Its "version" should be the number ${VERSION}.`;

function shelfFrom(shelf: Shelf, value: unknown): Map<string, Entry> {
  const entries = v.parse(jsonObject(`Its "${shelf}" is missing, or is not an object.`), value);
  return new Map(
    Object.entries(entries).map(([id, fields]) => {
      const entry = entryFrom(fields);
      if (!entry) throw new Error(`"${id}" in its ${shelf} has no "code" text.`);
      return [id, entry];
    }),
  );
}

export function checkWorkFileSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) throw new Error(`It is larger than the limit of ${MAX_MEGABYTES} MB.`);
}

/** Reads an exported file whole, or throws an error that says what is wrong with it. */
export async function readWorkFile(file: Blob): Promise<Work> {
  checkWorkFileSize(file.size);
  const json = v.parse(jsonObject(NOT_WORK), parseJson(decode(new Uint8Array(await file.arrayBuffer()))));
  // A field at a time, so that one that is missing gets the same words as one that is wrong.
  v.parse(v.literal(FORMAT, NOT_WORK), json.format);
  v.parse(v.literal(VERSION, versionMessage), json.version);
  return {
    name: v.parse(v.fallback(v.string(), ""), json.name),
    answers: shelfFrom("answers", json.answers),
    drafts: shelfFrom("drafts", json.drafts ?? {}),
  };
}
