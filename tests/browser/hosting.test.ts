import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { expect, inject, onTestFinished, test } from "vitest";
import { filesIn, writeServiceWorker } from "../../site/build/hosting.ts";
import { isSweep } from "../support/sweep.ts";
import { launchChromium } from "./support/chromium.ts";
import { holdLimits } from "./support/clocks.ts";
import { answer, exercise } from "./support/pages.ts";

const folders = inject("folders");

/** Storing the reference and the search index takes most of the time, so only a sweep keeps them. */
async function copyOf(served, base) {
  const copy = mkdtempSync(join(tmpdir(), "lawful-offline-"));
  const isKept = (path) => !path.endsWith(".gz") && (isSweep || !/[\\/](reference|fragment)$/.test(path));
  cpSync(served, copy, { recursive: true, filter: isKept });
  if (!isSweep) await writeServiceWorker(join(copy, base));
  return copy;
}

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
  `the course works offline, apart from another ${isSweep ? "built" : "exported"} on its origin, and through an upgrade`,
  { timeout: 400_000 },
  async () => {
    const [folder, other] = [await copyOf(folders.root, ""), await copyOf(folders.nested, "cs101")];
    const [root, nested] = [sirv(folder, { dev: true }), sirv(other)];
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
      for (const copy of [folder, other]) rmSync(copy, { recursive: true });
    });
    const page = await browser.newPage();
    await holdLimits(page.context());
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
