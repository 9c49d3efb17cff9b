// The site that the browser tests visit. It is kept apart from dist/, and built again only when a source changes.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { exportSite } from "../../../src/cli/export.ts";
import { openSite } from "../../../src/cli/site.ts";

const CACHE = ".cache/test-sites";
const SOURCES = ["{content,site,src}/**", "site/public/.*", "*.{json,mjs}", "tests/browser/support/site.ts"];
const HOUR = 3_600_000;

export const SUB_PATH = "/cs101/";

function hashOfSources() {
  const hash = createHash("sha256");
  for (const path of globSync(SOURCES).sort())
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path)).update("\0");
  return hash.digest("hex").slice(0, 16);
}

/** Where the site of the present sources goes. The last two are folders to serve at the root, holding `SUB_PATH`. */
export function siteFolders() {
  const folder = join(CACHE, hashOfSources());
  // A newer one may be in use by another run.
  for (const other of globSync(join(CACHE, "*")))
    if (other !== folder && statSync(other).mtimeMs < Date.now() - HOUR) rmSync(other, { recursive: true });
  mkdirSync(folder, { recursive: true });
  return { root: join(folder, "root"), exported: join(folder, "exported"), rebuilt: join(folder, "rebuilt") };
}

/** The folder gets its name only when it is complete, so a run that is cut short leaves nothing to be reused. */
async function unlessMade(folder, make) {
  if (existsSync(folder)) return;
  const draft = `${folder}-${process.pid}`;
  try {
    await make(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function astroBuild(folder, options, signal) {
  // Without the variables that Vitest sets, which Vite would take for the site's own.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|BASE_URL|DEV|PROD|MODE|SSR)$/.test(name),
  );
  const { bin } = JSON.parse(readFileSync("node_modules/astro/package.json", "utf8"));
  const args = [join("node_modules/astro", bin.astro), "build", "--outDir", folder, ...options];
  return promisify(execFile)(process.execPath, args, { env: Object.fromEntries(inherited), signal });
}

export const buildRoot = ({ root }, signal) => unlessMade(root, (draft) => astroBuild(draft, [], signal));

export const exportToSubPath = ({ root, exported }) =>
  unlessMade(exported, (draft) =>
    exportSite(openSite(root), join(draft, SUB_PATH), { base: SUB_PATH, solutions: false }),
  );

export const buildForSubPath = ({ rebuilt }, signal) =>
  unlessMade(rebuilt, (draft) =>
    astroBuild(join(draft, SUB_PATH), ["--base", SUB_PATH, "--no-solutions"], signal),
  );
