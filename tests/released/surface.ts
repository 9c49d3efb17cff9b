// What programs and saved work may rely on, as it is now and as it has been recorded.
import { existsSync, globSync, readFileSync } from "node:fs";
import ts from "typescript";
import { readChapters } from "../../src/course/read.ts";
import { exportedDeclarations } from "../support/exports.ts";
import { articles, examplesOf, recordOf } from "./examples.ts";

const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
const membersOf = (node) =>
  (ts.isInterfaceDeclaration(node) ? [...node.members] : []).filter(
    ({ name }) => name && ts.isIdentifier(name),
  );

export const current = {
  exports: () =>
    exportedDeclarations.flatMap(({ from, name, node }) => [
      `${from} ${isType(node) ? "type " : ""}${name}`,
      ...membersOf(node).map((member) => `${from} type ${name}.${member.name.text}`),
    ]),
  exercises: () => readChapters().flatMap(({ exercises }) => exercises.map(({ id }) => id)),
  examples: () => examplesOf(articles()).map(recordOf),
  /** Needs the built site. */
  routes: (site = "dist/site") =>
    globSync(["**/index.html", "course.json"], { cwd: site }).map(
      (file) => `/${file.replaceAll("\\", "/").replace(/index\.html$/, "")}`,
    ),
};

export const recordFile = (kind) => new URL(`${kind}.txt`, import.meta.url);

export const recorded = (kind) =>
  existsSync(recordFile(kind)) ? readFileSync(recordFile(kind), "utf8").split("\n").filter(Boolean) : [];

export function changes(kind, ...args) {
  const [now, before] = [new Set(current[kind](...args)), new Set(recorded(kind))];
  return {
    "released, and now missing": [...before.difference(now)],
    "new: if it is meant to be public for good, npm run record": [...now.difference(before)],
  };
}

export const NO_CHANGES = {
  "released, and now missing": [],
  "new: if it is meant to be public for good, npm run record": [],
};
