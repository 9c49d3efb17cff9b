import { download } from "../dom.ts";
import { type Entry, entryFrom } from "./entry.ts";
import { allOpened } from "./opened-store.ts";
import { itemKeys, isUnsaved, onStorageChange, readItem, writeItem } from "./storage.ts";
import { type Shelf, type Work, writeWorkFile } from "./work-file.ts";

/** One editor's place in storage. Each has its own item, so that tabs cannot overwrite each other's work. */
export interface Slot {
  readonly read: () => Entry | undefined;
  readonly write: (entry: Entry) => void;
  readonly isUnsaved: () => boolean;
  readonly onChange: (listener: () => void) => void;
}

const keyOf = (shelf: Shelf, id: string): string => `v1 ${shelf} ${id}`;

/** Text that is not an entry is shown as code, so that whatever is in it can still be rescued. */
function parse(text: string): Entry {
  try {
    return entryFrom(JSON.parse(text)) ?? { code: text };
  } catch {
    return { code: text };
  }
}

export function slot(shelf: Shelf, id: string): Slot {
  const key = keyOf(shelf, id);
  return {
    read() {
      const text = readItem(key);
      return text === undefined ? undefined : parse(text);
    },
    write: (entry) => writeItem(key, JSON.stringify(entry)),
    isUnsaved: () => isUnsaved(key),
    onChange: (listener) => onStorageChange(key, listener),
  };
}

function entriesOn(shelf: Shelf): Map<string, Entry> {
  const start = keyOf(shelf, "");
  const keys = itemKeys().filter((key) => key.startsWith(start));
  return new Map(keys.map((key) => [key.slice(start.length), parse(readItem(key) ?? "")]));
}

const NAME_KEY = "name";

export const readName = (): string => readItem(NAME_KEY) ?? "";

export const writeName = (name: string): void => writeItem(NAME_KEY, name);

export const onNameChange = (listener: () => void): void => onStorageChange(NAME_KEY, listener);

export function allWork(): Work {
  const opened = allOpened();
  return {
    name: readName(),
    answers: entriesOn("answers"),
    drafts: entriesOn("drafts"),
    opened: opened.size > 0 ? opened : undefined,
  };
}

export const exportWork = (): void =>
  download("lawful-work.json", writeWorkFile(allWork()), "application/json");
