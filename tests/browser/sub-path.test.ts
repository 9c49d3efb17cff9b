import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { decodeHTML } from "entities";
import { describe, expect, inject, test } from "vitest";
import { filesIn } from "../../src/cli/files.ts";
import { readChapters } from "../../src/course/read.ts";
import { isSweep } from "../support/sweep.ts";
import { answer, exercise, openTab, origin, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const folders = inject("folders");

describe(isSweep ? "built for /cs101/" : "exported to /cs101/", () => {
  test("a site without solutions has them in no file", () => {
    const letters = (text) => text.replaceAll(/\\[nt]/g, "").replaceAll(/[^a-z0-9]/gi, "");
    const solutions = readChapters().flatMap(({ exercises }) => exercises.map(({ solution }) => solution));
    function solutionsIn(folder) {
      // A .gz is a copy of the file beside it, while the search index is compressed under other names.
      const texts = filesIn(folder)
        .filter((path) => !path.endsWith(".gz"))
        .flatMap((path) => {
          const bytes = readFileSync(join(folder, path));
          const text = String(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes);
          // A listing is split among tags, while data may be inside one.
          return /\.html/.test(path)
            ? [text, text.replaceAll(/<[^>]*>/g, "")].map((html) => decodeHTML(html))
            : [text];
        });
      const everything = texts.map(letters).join(" ");
      return solutions.filter(({ text }) => everything.includes(letters(text))).map(({ path }) => path);
    }
    expect(solutionsIn(join(folders.root, "functor"))).toContain(
      "content/core/functor/exercises/maybe/solution.ts",
    );
    expect(solutionsIn(join(folders.nested, "cs101"))).toEqual([]);
  });

  test("every link and anchor stays inside the sub-path and resolves", async () => {
    const page = await visit("/cs101/");
    const { pages, broken } = await page.evaluate(async () => {
      const documents = new Map();
      const broken = [];
      const load = async (url) => {
        const response = await fetch(url);
        return (
          response.ok &&
          new DOMParser().parseFromString(url.endsWith("/") ? await response.text() : "", "text/html")
        );
      };
      documents.set(location.href, await load(location.href));
      for (const [from, source] of documents) {
        for (const link of source ? source.querySelectorAll("a[href], link[href], script[src]") : []) {
          const url = new URL(link.getAttribute("href") ?? link.getAttribute("src"), from);
          if (url.origin !== location.origin) continue;
          const address = url.origin + url.pathname;
          if (!documents.has(address))
            documents.set(address, url.pathname.startsWith("/cs101/") && (await load(address)));
          const target = documents.get(address);
          // A fragment such as #preset=alt is data for the page, and not an anchor.
          const anchor = url.hash.includes("=") ? "" : decodeURIComponent(url.hash.slice(1));
          if (!target || (anchor && !target.getElementById(anchor))) broken.push(`${url} on ${from}`);
        }
      }
      return { pages: [...documents.keys()], broken };
    });
    expect(broken).toEqual([]);
    expect(pages).toEqual(
      expect.arrayContaining([`${origin}/cs101/functor/`, `${origin}/cs101/reference/core/maybe/`]),
    );
  });

  test("an exercise can be solved under a sub-path, and another course on the origin does not see it", async () => {
    const page = await visit("/cs101/functor/", phone);
    await exercise(page).fill(answer("maybe/solution.ts"));
    expect(await exercise(page).check()).toBe("solved");
    const otherCourse = exercise(await openTab(page, "/functor/"));
    expect(await otherCourse.status()).toBe("new");
    expect(await otherCourse.code()).toBe(answer("maybe/start.ts").trimEnd());
  });
});
