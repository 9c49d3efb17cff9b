import { codeToHtml } from "shiki";
import { expect, test } from "vitest";
import { shikiConfig } from "../../site/build/code-blocks.ts";
import { fingerprint } from "../../site/workbench/fingerprint.ts";
import { articles, draftFaults, examplesOf } from "./examples.ts";
import { recorded } from "./surface.ts";

test("the edits of every released example still have an example to open in", () => {
  expect(draftFaults(examplesOf(articles()), recorded("examples")).join("\n")).toBe("");
});

const key = fingerprint("1 + 1;");
const block = (code, meta = "") => `\`\`\`ts${meta}\n${code}\n\`\`\`\n`;
const faultsOf = (...blocks) =>
  draftFaults(examplesOf([{ page: "sums", path: "a.mdx", text: blocks.join("") }]), [`sums ${key}`]);

test("stated output may change freely, and the code once it is marked", () => {
  expect(faultsOf(block("1 + 1; // => 2"))).toEqual([]);
  expect(faultsOf(block("1 + 2;", ` was=${key}`))).toEqual([]);
});

test.each([
  ["changed", [block("1 + 2;")], `ts was=${key} (not yet recorded: a.mdx:1)`],
  ["removed", [], `ts was=${key}`],
  ["new", [block("1 + 1;"), block("2;")], "a.mdx:4: this example is new"],
  ["copied with its mark", [block("1 + 1;"), block("2;", ` was=${key}`)], "a.mdx:1, a.mdx:4 would share"],
  ["wrongly marked", [block("1 + 1;"), block("2;", " was=abc")], "no released example was abc"],
])("an example that is %s is reported", (_how, blocks, message) => {
  expect(faultsOf(...blocks)).toEqual([expect.stringContaining(message)]);
});

test("the mark reaches the page", async () => {
  const { themes, transformers } = shikiConfig;
  const html = (meta) => codeToHtml("1;", { lang: "ts", themes, transformers, meta: { __raw: meta } });
  expect(await html("was=abc")).toContain('data-was="abc"');
  expect(await html("")).not.toContain("data-was");
});
