import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { decodeHTML } from "entities";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { filesIn, writeServiceWorker } from "../../site/build/hosting.ts";
import { launchChromium } from "./support/chromium.ts";
import { answer, exercise } from "./support/pages.ts";

const WITHOUT_SOLUTIONS = ".cache/site/cs101";

test("a build without solutions has them in no file", () => {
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
  expect(solutionsIn("dist/site/functor")).toContain("content/core/functor/exercises/maybe/solution.ts");
  expect(solutionsIn(WITHOUT_SOLUTIONS)).toEqual([]);
});

/** Stands for a later build: a page has changed, and the sandbox's bundle has a new name. */
async function deploy(folder) {
  const sandbox = filesIn(join(folder, "runtime")).find((name) => /^sandbox-.*js$/.test(name));
  renameSync(join(folder, "runtime", sandbox), join(folder, "runtime/sandbox-NEXT.js"));
  for (const path of filesIn(folder).filter((name) => /^(_astro\/.*js|functor\/index.html)$/.test(name))) {
    const text = readFileSync(join(folder, path), "utf8");
    writeFileSync(
      join(folder, path),
      text.replaceAll(sandbox, "sandbox-NEXT.js").replace("<title>", "<title>New "),
    );
  }
  await writeServiceWorker(folder);
}

test(
  "the course works offline, apart from another on its origin, and through an upgrade",
  { timeout: 400_000 },
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "lawful-offline-"));
    const filter = (path) => !path.endsWith(".gz");
    cpSync("dist/site", folder, { recursive: true, filter });
    const [root, nested] = [sirv(folder, { dev: true }), sirv(".cache/site")];
    const server = createServer((request, response) =>
      (request.url.startsWith("/cs101/") ? nested : root)(request, response),
    );
    const start = (port) => once(server.listen(port, "127.0.0.1"), "listening");
    const stop = () => server.close().closeAllConnections();
    await start(0);
    const { port } = server.address();
    const browser = await launchChromium();
    onTestFinished(async () => {
      await browser.close();
      stop();
      rmSync(folder, { recursive: true });
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const go = (path) => page.goto(`http://localhost:${port}${path}`);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const stored = () => page.getByText("The whole course is available offline").waitFor();

    await go("/progress/");
    await page.getByRole("button", { name: "Make available offline" }).waitFor();
    expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(
      0,
    );
    await press("Make available offline");
    await stored();
    expect(await page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(50);
    await go("/cs101/progress/");
    await press("Make available offline");
    await stored();

    stop();
    await go("/functor/");
    await exercise(page).fill(answer("maybe/solution.ts"));
    await exercise(page).root.locator(".monaco-editor").first().waitFor();
    expect(await exercise(page).check()).toBe("solved");

    await deploy(folder);
    await start(port);
    await page.reload();
    await page.getByText("There is a new version").waitFor();
    // The open page still has the bundles of its own build.
    expect(await exercise(page).check()).toBe("solved");
    await Promise.all([page.waitForEvent("load"), press("Update")]);
    stop();
    await page.reload();
    expect(await page.title()).toMatch(/^New /);
    expect(await exercise(page).status()).toBe("solved");
    expect(await exercise(page).check()).toBe("solved");

    await go("/progress/");
    await press("Remove the offline copy");
    await page.getByText("The offline copy is removed").waitFor();
    await start(port);
    await press("Make available offline");
    await stored();
    stop();
    for (const path of ["/monad/", "/cs101/monad/"]) expect((await go(path)).ok()).toBe(true);
  },
);
