import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

/** A copy of some chapters of the core part, which lasts for one test. */
export function copyOfCore(...slugs) {
  const root = mkdtempSync(join(tmpdir(), "lawful-course-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ["part.yaml", "shared.ts", ...slugs])
    cpSync(`content/core/${name}`, join(root, "core", name), { recursive: true });
  return root;
}

export function change(path, from, to) {
  const before = readFileSync(path, "utf8");
  const after = before.replace(from, to);
  expect(after, `${path} has no ${from}`).not.toBe(before);
  writeFileSync(path, after);
}
