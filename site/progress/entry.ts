import * as v from "valibot";
import { jsonObject } from "../json.ts";

/** What is kept of one editor. Fields that this version does not know are kept too. */
export interface Entry {
  readonly code: string;
  /** The verdict on exactly this code. */
  readonly status?: "failed" | "solved" | undefined;
  /** The last answer that passed. */
  readonly solvedCode?: string | undefined;
  /** What the last Reset, restore or import replaced. */
  readonly previous?: Pick<Entry, "code" | "status"> | undefined;
}

const status = v.fallback(v.optional(v.picklist(["failed", "solved"])), undefined);
const entrySchema = v.object({
  code: v.string(),
  status,
  solvedCode: v.fallback(v.optional(v.string()), undefined),
  previous: v.fallback(v.optional(v.object({ code: v.string(), status })), undefined),
});

/** Reads an entry from JSON. Only `code` is required, and an optional field of the wrong type is ignored. */
export function entryFrom(value: unknown): Entry | undefined {
  const known = v.safeParse(entrySchema, value);
  return known.success ? { ...v.parse(jsonObject(), value), ...known.output } : undefined;
}

export const wasSolved = (entry: Entry | undefined): boolean =>
  entry?.status === "solved" || entry?.solvedCode !== undefined;

/** Puts other code in an entry's place, in a way that can be undone. */
export const replaced = (entry: Entry, code: string, status?: Entry["status"]): Entry => ({
  ...entry,
  code,
  status,
  previous: { code: entry.code, status: entry.status },
});
