// Kept apart from the answers, so that opening a hint writes no answer and never races with another tab's typing.
import { combined, type Help, NOTHING, type Opened, openedFrom } from "./opened.ts";
import { itemKeys, onStorageChange, readItem, readJsonItem, writeItem } from "./storage.ts";

const PREFIX = "v1 opened ";

export const readOpened = (id: string): Opened | undefined => openedFrom(readJsonItem(PREFIX + id));

/** Adds to what is known to have been opened. Nothing is ever taken away. */
export function addOpened(id: string, opened: Opened): void {
  const text = JSON.stringify(combined(readOpened(id) ?? NOTHING, opened));
  if (text !== readItem(PREFIX + id)) writeItem(PREFIX + id, text);
}

export const recordHelp = (id: string, help: Help, isSolved: boolean): void =>
  addOpened(id, isSolved ? { ...NOTHING, afterSolving: help } : help);

export const onOpenedChange = (id: string, listener: () => void): void =>
  onStorageChange(PREFIX + id, listener);

export function allOpened(): Map<string, Opened> {
  const ids = itemKeys().flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  return new Map(
    ids.flatMap((id): [string, Opened][] => {
      const opened = readOpened(id);
      return opened ? [[id, opened]] : [];
    }),
  );
}
