import { readFileSync } from "node:fs";

/** One import path of the library. Paths of files are relative to the project's root. */
export interface EntryPoint {
  readonly name: string;
  readonly source: string;
  readonly types: string;
}

/** The library's import paths, as package.json exports them. */
export function entryPoints(): EntryPoint[] {
  const manifest: { exports: Record<string, { types: string }> } = JSON.parse(
    readFileSync("package.json", "utf8"),
  );
  return Object.entries(manifest.exports).map(([path, { types }]) => ({
    name: `lawful${path.slice(1)}`,
    source: types.replace("./dist/lib/", "src/").replace(/\.d\.ts$/, ".ts"),
    types: types.slice("./".length),
  }));
}
