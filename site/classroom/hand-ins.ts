import type { Entry } from "../progress/entry.ts";
import { checkWorkFileSize, readWorkFile, type Work } from "../progress/work-file.ts";
import { isReceipt, originOf, readReceipt } from "./files/origin.ts";
import { fileNameOf } from "./files/paths.ts";
import { filesWithin, type Found, isClutter } from "./files/unzip.ts";
import { tidyName } from "./people/names.ts";

/** What a learner offers for one exercise. Whatever the file says of its status is left behind. */
export type Answer = Pick<Entry, "code" | "solvedCode">;

export interface HandIn extends Pick<Work, "handedInAt" | "assignment" | "opened"> {
  readonly key: string;
  /** As it was found; `legiblePath` gives it as text. */
  readonly path: string;
  /** As the learner typed it, or empty. */
  readonly name: string;
  readonly answers: ReadonlyMap<string, Answer>;
  /** Why the file could not be read. It then has no answers. */
  readonly fault?: string | undefined;
}

export interface Batch {
  readonly handIns: readonly HandIn[];
  /** Names by username, from Blackboard's receipts. */
  readonly receipts: ReadonlyMap<string, string>;
}

const RECEIPT_BYTES = 1_000;

/** Not `randomUUID`, which plain HTTP lacks. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export const sameAnswers = ({ answers: a }: HandIn, { answers: b }: HandIn): boolean =>
  a.size === b.size &&
  [...a].every(
    ([id, { code, solvedCode }]) => b.get(id)?.code === code && b.get(id)?.solvedCode === solvedCode,
  );

/** What stays the same of a file when its platform's zip is downloaded again under another name. */
function sourceOf({ path }: HandIn): string {
  const origin = originOf(path);
  return origin ? `${origin.returnPrefix} ${fileNameOf(path)}` : path;
}

/** Those of `added` that are not among `held`, so that dropping a zip twice changes nothing. */
export function newAmong(held: readonly HandIn[], added: readonly HandIn[]): HandIn[] {
  const bySource = new Map<string, HandIn[]>();
  const isNew = (handIn: HandIn): boolean => {
    const source = JSON.stringify([sourceOf(handIn), handIn.name, handIn.handedInAt, handIn.fault]);
    const others = bySource.get(source) ?? [];
    bySource.set(source, [...others, handIn]);
    return !others.some((other) => sameAnswers(other, handIn));
  };
  held.forEach(isNew);
  return added.filter(isNew);
}

async function readHandIn({ path, size, open }: Found): Promise<HandIn> {
  try {
    checkWorkFileSize(size);
    const { name, answers, handedInAt, assignment, opened } = await readWorkFile(await open());
    const offered = [...answers].map(
      ([id, { code, solvedCode }]) =>
        [id, { code, solvedCode: solvedCode === code ? undefined : solvedCode }] as const,
    );
    return {
      key: newKey(),
      path,
      name: tidyName(name),
      answers: new Map(offered),
      handedInAt,
      assignment,
      opened,
    };
  } catch (error) {
    const fault = error instanceof Error ? error.message : String(error);
    return { key: newKey(), path, name: "", answers: new Map(), fault };
  }
}

/** Reads work files and zips of them. A bad file is kept with its fault, and the rest go on. */
export async function readHandIns(files: readonly Found[]): Promise<Batch> {
  const handIns: HandIn[] = [];
  const receipts = new Map<string, string>();
  for (const file of files.filter(({ path }) => !isClutter(path))) {
    for await (const found of filesWithin(file)) {
      const fileName = fileNameOf(found.path);
      if (isReceipt(fileName)) {
        // A receipt only lends a name, so one that cannot be read costs nothing.
        const text = await found.open().then((blob) => blob.slice(0, RECEIPT_BYTES).text(), String);
        const receipt = readReceipt(text);
        if (receipt) receipts.set(receipt.id, tidyName(receipt.name));
      } else if (!/^index\.html?$/i.test(fileName) || originOf(found.path)) {
        handIns.push(await readHandIn(found));
      }
    }
  }
  return { handIns, receipts };
}
