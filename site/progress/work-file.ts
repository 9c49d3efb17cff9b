import * as v from "valibot";
import { jsonObject } from "../json.ts";
import { type Entry, entryFrom } from "./entry.ts";
import { type Opened, openedFrom } from "./opened.ts";

/** Answers are to exercises. Drafts are the playground, edited examples and labs. */
export const SHELVES = ["answers", "drafts"] as const;
export type Shelf = (typeof SHELVES)[number];

/** The assignment that a file was handed in for. */
export interface HandedInFor {
  readonly title: string;
  /** `YYYY-MM-DD`. */
  readonly due?: string | undefined;
  readonly exercises: readonly string[];
}

export interface Work extends Readonly<Record<Shelf, ReadonlyMap<string, Entry>>> {
  readonly name: string;
  /** An ISO time, by the learner's own clock. */
  readonly handedInAt?: string | undefined;
  readonly assignment?: HandedInFor | undefined;
  /** By exercise id. Empty means that nothing was opened; missing means that the file does not say. */
  readonly opened?: ReadonlyMap<string, Opened> | undefined;
}

const FORMAT = "lawful-work";
const VERSION = 1;
const MAX_MEGABYTES = 20;

export function writeWorkFile({ name, handedInAt, assignment, answers, drafts, opened }: Work): string {
  const file = {
    format: FORMAT,
    version: VERSION,
    name,
    handedInAt,
    assignment,
    answers: Object.fromEntries(answers),
    drafts: Object.fromEntries(drafts),
    opened: opened && Object.fromEntries(opened),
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

/** An optional field that is damaged counts as missing, so that it never costs the answers. */
const orMissing = <A>(schema: v.GenericSchema<unknown, A>): v.GenericSchema<unknown, A | undefined> =>
  v.fallback(v.optional(schema), undefined);

const timeSchema = v.pipe(
  v.string(),
  v.isoTimestamp(),
  v.check((time) => !Number.isNaN(Date.parse(time))),
);

const assignmentSchema = v.object({
  title: v.string(),
  due: orMissing(v.pipe(v.string(), v.isoDate())),
  exercises: v.array(v.string()),
});

function openedIn(value: unknown): Map<string, Opened> | undefined {
  const records = v.parse(orMissing(jsonObject()), value);
  if (!records) return undefined;
  return new Map(
    Object.entries(records).flatMap(([id, fields]): [string, Opened][] => {
      const opened = openedFrom(fields);
      return opened ? [[id, opened]] : [];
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
    handedInAt: v.parse(orMissing(timeSchema), json.handedInAt),
    assignment: v.parse(orMissing(assignmentSchema), json.assignment),
    answers: shelfFrom("answers", json.answers),
    drafts: shelfFrom("drafts", json.drafts ?? {}),
    opened: openedIn(json.opened),
  };
}
