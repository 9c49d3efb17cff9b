import { show } from "../../core/index.ts";
import { className, describeFunction } from "../../core/internal/inspect.ts";

const MAX_PARTS = 300;

export const isReference = (value: unknown): value is object => Object(value) === value;

/** Whether looking inside could run code, or would show nothing: a function, a lazy list, a parser. */
export function isOpaque(value: object): boolean {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return false;
  return (
    typeof value === "function" ||
    className(value) !== "" ||
    Object.getOwnPropertySymbols(value).length > 0 ||
    Object.values(Object.getOwnPropertyDescriptors(value)).some(({ get }) => get)
  );
}

export const isDictionary = (value: object): boolean =>
  !isOpaque(value) &&
  !Array.isArray(value) &&
  !("tag" in value) &&
  Object.values(value).some((member) => typeof member === "function");

/** Whether a value is best written as its parts, and not by a name. */
export const isData = (value: object): boolean => !isOpaque(value) && !isDictionary(value);

export function tagOf(value: object): string | undefined {
  const tag: unknown = Object.getOwnPropertyDescriptor(value, "tag")?.value;
  return typeof tag === "string" ? tag : undefined;
}

/** Something that `show` prints as this text. */
const verbatim = (text: string): unknown => Object.assign(() => text, { [describeFunction]: () => text });

/** An array, a Map, a Set or a record, with each part written by `part`. */
export function writeParts(value: object, part: (value: unknown) => string, { asCode = false } = {}): string {
  // One more than `show` prints, so that it marks the cut.
  if (Array.isArray(value)) return show(value.slice(0, 101).map((item) => verbatim(part(item))));
  if (value instanceof Map || value instanceof Set) {
    return `${asCode ? "new " : ""}${className(value)}(${writeParts([...value], part)})`;
  }
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    key === "tag" && typeof field === "string" && !asCode ? field : verbatim(part(field)),
  ]);
  return show(Object.fromEntries(fields));
}

/** Writes a value as `show` does, but runs none of its code: it forces nothing lazy and calls no getter. */
export function glance(value: unknown, nameOf: (value: object) => string | undefined): string {
  let budget = MAX_PARTS;
  function write(part: unknown): string {
    if (!isReference(part)) return show(part);
    if (budget-- < 0) return "…";
    const name = nameOf(part);
    if (name !== undefined) return name;
    if (typeof part === "function")
      return Reflect.get(globalThis, part.name) === part ? part.name : "(a function)";
    if (isOpaque(part)) return `${tagOf(part) ?? (className(part) || "Object")}(…)`;
    const methods = isDictionary(part) ? Object.values(part).filter((f) => typeof f === "function") : [];
    return methods.length > 1 ? "(a dictionary)" : writeParts(part, write);
  }
  return write(value);
}
