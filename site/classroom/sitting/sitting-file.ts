import * as v from "valibot";
import { jsonObject } from "../../json.ts";
import { type Opened, openedFrom } from "../../progress/opened.ts";
import { type CodePage, isCodePage } from "../files/code-pages.ts";
import { bytesOf, unitsOf } from "../roster/table.ts";
import type { Sitting } from "./sitting.ts";

const FORMAT = "lawful-sitting";
const VERSION = 1;
const MAX_MEGABYTES = 250;
const NOT_A_SITTING = `It is not a saved sitting: its "format" is not "${FORMAT}".`;

/** A list of pairs, since an object would give special meaning to keys such as `__proto__`. */
const mapOf = <A>(value: v.GenericSchema<unknown, A>): v.GenericSchema<unknown, Map<string, A>> =>
  v.pipe(
    v.array(v.tuple([v.string(), value])),
    v.transform((pairs) => new Map(pairs)),
  );

const text = v.optional(v.string());
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const codePage = v.optional(v.custom<CodePage>(isCodePage));

const handIn = v.object({
  key: v.string(),
  path: v.string(),
  name: v.string(),
  answers: mapOf(v.object({ code: v.string(), solvedCode: text })),
  fault: text,
  handedInAt: text,
  assignment: v.optional(v.object({ title: v.string(), due: text, exercises: v.array(v.string()) })),
  opened: v.optional(mapOf(v.custom<Opened>((value) => openedFrom(value) !== undefined))),
});

const roster = v.object({
  fileName: v.string(),
  bytes: v.pipe(
    v.string(),
    v.regex(/^[A-Za-z\d+/]*={0,2}$/),
    v.check(({ length }) => length % 4 === 0),
    v.transform((base64) => bytesOf(atob(base64))),
  ),
  choices: v.object({
    codePage,
    nameColumns: v.optional(v.array(v.pipe(amount, v.integer()))),
    hasHeader: v.optional(v.boolean()),
    isConfirmed: v.optional(v.boolean()),
  }),
});

const schema = v.object({
  assignment: v.pipe(v.string(), v.regex(/^(#|$)/)),
  handIns: v.array(handIn),
  receipts: mapOf(v.string()),
  zipCodePage: codePage,
  roster: v.optional(roster),
  placed: mapOf(v.string()),
  counted: mapOf(v.string()),
  points: mapOf(amount),
  overrides: mapOf(
    mapOf(v.object({ share: v.optional(v.pipe(amount, v.maxValue(1))), comment: v.string() })),
  ),
  markColumn: text,
  maximum: v.optional(amount),
});

export const writeSitting = (sitting: Sitting): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...sitting }, (_, value: unknown) =>
    value instanceof Map ? [...value] : value instanceof Uint8Array ? btoa(unitsOf(value)) : value,
  );

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Error(`It is damaged or cut short, or is not JSON (${String(error)}).`, { cause: error });
  }
}

/** Reads a sitting whole, or throws an error that says what is wrong with it. */
export function readSitting(json: string): Sitting {
  const file = v.parse(jsonObject(NOT_A_SITTING), parseJson(json));
  v.parse(v.literal(FORMAT, NOT_A_SITTING), file.format);
  if (typeof file.version === "number" && file.version > VERSION)
    throw new Error(
      `It is from a newer Lawful: it has version ${file.version}, and this site reads version ${VERSION}.`,
    );
  v.parse(v.literal(VERSION, `Its "version" should be the number ${VERSION}.`), file.version);
  const parsed = v.safeParse(schema, file, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new Error(`It is damaged: "${v.getDotPath(parsed.issues[0])}" is missing or wrong.`);
}

export async function readSittingFile(file: Blob): Promise<Sitting> {
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(`It is larger than the limit of ${MAX_MEGABYTES} MB.`);
  return readSitting(await file.text());
}
