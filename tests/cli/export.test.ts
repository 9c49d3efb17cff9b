import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import * as O from "lawful/options";
import { afterAll, expect, test } from "vitest";
import { writeServiceWorker } from "../../site/build/hosting.ts";
import { BASE_MARK, SOLUTION_END, SOLUTION_START } from "../../site/build/marks.ts";
import { recordPlaces } from "../../site/build/places.ts";
import { exportSite } from "../../src/cli/export.ts";
import { filesIn } from "../../src/cli/files.ts";
import { PLACES_FILE } from "../../src/cli/places.ts";
import { program } from "../../src/cli/program.ts";
import { openSite } from "../../src/cli/site.ts";

const scratch = mkdtempSync(join(tmpdir(), "lawful-export-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const newFolder = () => mkdtempSync(join(scratch, "site-"));

function write(files, folder = newFolder()) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** A small site, finished as a build finishes it. Its article has text that only looks like an address. */
async function built({ base = BASE_MARK, solutions = true } = {}) {
  const solution = `${SOLUTION_START}<div class="solution"><a href="${base}">the answer ✓</a></div>${SOLUTION_END}`;
  const folder = write({
    "course.json": JSON.stringify({ chapters: [{ slug: "functor", url: `${base}functor/` }] }),
    "404.html": `<a href="${base}">Lost</a>`,
    "functor/index.html": `é 𝔽 <code>href="/functor/"</code>${solutions ? solution : ""}<a href="${base}map/">`,
    "_astro/urls.js": `const base = "${base}", slash = "/";`,
    "pagefind/fragment/a.pf_fragment": gzipSync(`{"url":"/functor/","image":"${base}a.png"}`),
    "runtime/font.ttf": Buffer.from([0xff, 0x2f, 0x00, 0xc3]),
  });
  recordPlaces(folder);
  await writeServiceWorker(folder);
  return openSite(folder);
}

const contents = ({ folder }) =>
  Object.fromEntries(
    filesIn(folder)
      .filter((path) => path !== PLACES_FILE)
      .map((path) => [path, readFileSync(join(folder, path), "latin1")]),
  );

test.each([
  { base: "/cs101/", solutions: false },
  { base: "/~ada/a%20b/", solutions: true },
  { base: "/", solutions: false },
  { base: "/", solutions: true },
])("an export with %j is what a build with it writes, the worker's hashes included", async (options) => {
  const exported = exportSite(await built(), newFolder(), options);
  expect(contents(exported)).toEqual(contents(await built(options)));
  expect(openSite(exported.folder)).toEqual(exported);
});

test("a build for another path can lose its solutions, but cannot move", async () => {
  const site = await built({ base: "/a/" });
  expect(contents(exportSite(site, newFolder(), { solutions: false }))).toEqual(
    contents(await built({ base: "/a/", solutions: false })),
  );
  expect(() => exportSite(site, newFolder(), { base: "/b/" })).toThrow("built for /a/");
});

test("no solution is left in a .gz, or in a page of an earlier export", async () => {
  const site = await built();
  const { folder } = exportSite(site, newFolder(), { gzip: true });
  const unzipped = () => String(gunzipSync(readFileSync(join(folder, "functor/index.html.gz"))));
  expect(unzipped()).toContain("the answer");
  write({ "gone/index.html": unzipped(), "notes.html": "The teacher's own" }, folder);
  expect(() => exportSite(site, folder, { solutions: false })).toThrow("export: gone/index.html. Delete");
  rmSync(join(folder, "gone"), { recursive: true });
  exportSite(site, folder, { solutions: false });
  expect(unzipped()).not.toContain("the answer");
  expect(unzipped()).toBe(readFileSync(join(folder, "functor/index.html"), "utf8"));
});

test("a site that was edited after its build is refused, and nothing is written", async () => {
  const site = await built();
  expect(() => exportSite(site, site.folder, { base: "/a/" })).toThrow("the built course itself");
  write({ "functor/index.html": "Edited" }, site.folder);
  const folder = join(scratch, "refused");
  expect(() => exportSite(site, folder, { solutions: false })).toThrow("functor/index.html has changed");
  expect(existsSync(folder)).toBe(false);
});

test.each([encodeURIComponent(BASE_MARK), BASE_MARK.slice(0, -1), SOLUTION_START, SOLUTION_END])(
  "a build fails if it has a place that an export would miss: %s",
  (text) => expect(() => recordPlaces(write({ "a.html": text }))).toThrow(/^a\.html has /),
);

const parse = (...args) =>
  O.execParserPure(O.defaultPrefs, program("1.0.0"), ["export", "out", ...args]).value;

test("the options are optional, and a base is given its slashes", () => {
  expect(parse()).toEqual({ tag: "export", folder: "out", base: undefined, solutions: true });
  expect(parse("--base", "a/b", "--no-solutions")).toMatchObject({ base: "/a/b/", solutions: false });
});

test.each([
  ["", "is empty"],
  ["https://example.org/cs101/", "a scheme, a host or a drive"],
  ["//example.org/", "a scheme, a host or a drive"],
  ["C:/Program Files/Git/cs101/", "a scheme, a host or a drive"],
  ["/a//b/", "two slashes"],
  ["/a/../", ". or .."],
  ["./", ". or .."],
  ["/cs 101/", "a character other than"],
  ['/"a/', "a character other than"],
  ["/a?b", "a character other than"],
  ["/100%/", "a character other than"],
])("the base %j is refused with the reason", (base, reason) =>
  expect(O.renderFailure(parse("--base", base), "lawful")).toContain(reason),
);
