// localStorage, kept apart for each course on an origin, with memory standing in where it fails.
import { storageKey } from "./storage-key.ts";

const prefix = storageKey("");

/** Items that could not be stored. They are newer than whatever the storage holds. */
const unsaved = new Map<string, string>();
const events = new EventTarget();
const SAVING = "saving";

/** Storage throws when it is full, and on any use at all when it is switched off. */
function attempt<A>(action: () => A): A | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const readItem = (key: string): string | undefined =>
  unsaved.get(key) ?? attempt(() => localStorage.getItem(prefix + key)) ?? undefined;

/** Gives `undefined` for an item that is missing, or is not JSON. */
export const readJsonItem = (key: string): unknown => attempt((): unknown => JSON.parse(readItem(key) ?? ""));

export function writeItem(key: string, value: string): void {
  unsaved.set(key, value);
  // Earlier failures too, since room may have been made.
  for (const [pendingKey, pendingValue] of unsaved) {
    attempt(() => {
      localStorage.setItem(prefix + pendingKey, pendingValue);
      unsaved.delete(pendingKey);
    });
  }
  events.dispatchEvent(new Event(prefix + key));
  events.dispatchEvent(new Event(SAVING));
}

export function itemKeys(): string[] {
  const stored = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(prefix));
  return [...new Set([...stored.map((key) => key.slice(prefix.length)), ...unsaved.keys()])].sort();
}

function removeItems(keys: readonly string[]): void {
  for (const key of keys) {
    unsaved.delete(key);
    attempt(() => localStorage.removeItem(prefix + key));
  }
  for (const key of keys) events.dispatchEvent(new Event(prefix + key));
  events.dispatchEvent(new Event(SAVING));
}

export const removeItem = (key: string): void => removeItems([key]);

/** Removes every item of this course, and none of any other. */
export const clearItems = (): void => removeItems(itemKeys());

export const isUnsaved = (key: string): boolean => unsaved.has(key);

/** Calls `listener` after each write, whether or not it could be stored. */
export const onSaving = (listener: () => void): void => events.addEventListener(SAVING, listener);

/** Calls `listener` when this page or another tab may have changed the item. */
export function onStorageChange(key: string, listener: () => void): void {
  events.addEventListener(prefix + key, listener);
  addEventListener("storage", (event) => (event.key === null || event.key === prefix + key) && listener());
  // A page that comes back from the browser's history has missed the events in between.
  addEventListener("pageshow", (event) => event.persisted && listener());
}
