import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import type { SourceFile } from "./model.ts";

export function readSource(...parts: string[]): SourceFile {
  const path = posix.join(...parts);
  if (!existsSync(path))
    throw new Error(`${path}: this file is missing. docs/authoring.md says what it holds.`);
  return {
    path,
    text: readFileSync(path, "utf8")
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n"),
  };
}

export const entriesOf = (folder: string, kind: "isDirectory" | "isFile"): string[] =>
  (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => entry[kind]() && !entry.name.startsWith("."))
    .map((entry) => entry.name)
    .sort();
