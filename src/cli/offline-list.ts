// The service worker's first line lists every file with its hash, so any change to the site is a change to
// the worker, and an export can write the list again without a bundler.

/** The address that site/offline/protocol.ts registers. The command may import nothing from the site. */
export const WORKER_FILE = "sw.js";

/** Some hosts answer a request for these with an error, and one error fails the whole download. */
const isStored = (path: string): boolean =>
  !path.startsWith(".") && !path.endsWith(".gz") && path !== "404.html" && path !== WORKER_FILE;

/** The worker's first line, from each file's path and revision. */
export function offlineList(revisions: ReadonlyMap<string, string>): string {
  const files = [...revisions]
    .filter(([path]) => isStored(path))
    .map(([path, revision]) => ({ url: `./${path}`.replace(/\/index\.html$/, "/"), revision }));
  return `"use strict";const COURSE_FILES=${JSON.stringify(files)};`;
}

export const withOfflineList = (worker: string, revisions: ReadonlyMap<string, string>): string =>
  offlineList(revisions) + worker.slice(worker.indexOf("\n"));
