import { existsSync, globSync, readFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { buildDeclarations } from "../../src/course/declarations.ts";
import { introductions, openingComment } from "../../site/reference/introductions.ts";
import { codeBlocks, examplesIn } from "../../src/course/code-blocks.ts";
import { exampleFaults } from "../support/grader.ts";

const read = (path) => readFileSync(path, "utf8");
const pages = ["README.md", ...globSync("docs/**/*.md").map((path) => path.replaceAll("\\", "/"))].sort();

const withoutBlocks = (markdown) => markdown.replaceAll(/^( *)(`{3,}).*\n[^]*?\n\1\2$/gm, "");

/** The targets of a page's links and images, apart from those with a scheme such as https. */
function relativeLinks(markdown) {
  const prose = withoutBlocks(markdown).replaceAll(/(`+).+?\1/g, "");
  return [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm)]
    .map(([, inline, defined]) => inline ?? defined)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The ids that GitHub gives to a page's headings. */
const anchorsIn = (markdown) =>
  [...withoutBlocks(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

// npm packs the first three whatever `files` says.
const shipped = ["README.md", "LICENSE", "package.json", ...JSON.parse(read("package.json")).files];
const isShipped = (path) => shipped.some((entry) => `${path}/`.startsWith(`${entry}/`));

function linkFaults(page, markdown) {
  return relativeLinks(markdown).flatMap((link) => {
    const [file, anchor] = link.split("#");
    const path = file ? posix.join(posix.dirname(page), decodeURI(file)) : page;
    if (link.startsWith("/") || !existsSync(path)) return [`${link} leads to no file`];
    if (page.startsWith("docs/") && !isShipped(path)) return [`${link} is not in the package`];
    if (anchor && !(path.endsWith(".md") && anchorsIn(read(path)).includes(anchor)))
      return [`${link} leads to no heading`];
    return [];
  });
}

describe.each(pages)("%s", (page) => {
  const markdown = read(page);

  test("its links lead somewhere", () => expect(linkFaults(page, markdown)).toEqual([]));

  for (const { code, line } of examplesIn(markdown)) {
    test(`the example at line ${line} compiles and prints what it says`, async () =>
      expect((await exampleFaults(code)).join("\n")).toBe(""));
  }
});

test.each([
  ["[a](missing.md)", ["missing.md leads to no file"]],
  ["[a](/reference/)", ["/reference/ leads to no file"]],
  ["[a]: missing.md", ["missing.md leads to no file"]],
  ["[`a`](../src/core/index.ts)", ["../src/core/index.ts is not in the package"]],
  ["[a](parser.md#missing)", ["parser.md#missing leads to no heading"]],
  ["[a](#missing)", ["#missing leads to no heading"]],
  ["[a](parser.md#limits) [b](benchmarks/) [c](../README.md) [d](https://example.com) `[e](code)`", []],
])("the check of links judges %s", (markdown, faults) =>
  expect(linkFaults("docs/library.md", markdown)).toEqual(faults),
);

test("the listings that import Node's modules, and so cannot run as examples, compile", () => {
  const listings = new Map(
    pages.flatMap((page) =>
      codeBlocks(read(page))
        .filter(({ language, code }) => language === "ts" && code.includes('from "node:'))
        .map(({ code, line }) => [resolve(`${page}.${line}.ts`), code]),
    ),
  );
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, resolve("."));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => listings.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...listings.keys()], options, host);
  const problems = [...listings.keys()]
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);

  expect(listings.size).toBeGreaterThan(0);
  expect(ts.formatDiagnostics(problems, host)).toBe("");
});

test("each import path opens by saying where to start, and its declaration file keeps that", () => {
  const { files, modules } = buildDeclarations();
  for (const [name, introduction] of introductions()) {
    expect(introduction ?? "", name).toMatch(/\bStart /);
    expect(openingComment(files[modules[name]]), name).toBe(introduction);
  }
});
