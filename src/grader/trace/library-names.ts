import type { Library } from "../module.ts";
import { isReference } from "./write.ts";

export interface LibraryExport {
  readonly from: string;
  readonly name: string;
  readonly value: unknown;
}

export interface LibraryNames {
  readonly named: (name: string) => LibraryExport | undefined;
  readonly holding: (value: unknown) => LibraryExport | undefined;
}

/** Finds the exports of these modules by name or by value. An earlier module wins. */
export function libraryNames(library: Library, paths: readonly string[]): LibraryNames {
  const all = paths.flatMap((from) =>
    Object.entries(library.get(from)?.() ?? {}).map(([name, value]) => ({ from, name, value })),
  );
  return {
    named: (name) => all.find((found) => found.name === name),
    holding: (value) => (isReference(value) ? all.find((found) => found.value === value) : undefined),
  };
}
