// The built site in Chromium, served gzipped on loopback. Run `npm run build` first.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { readChapters } from "../../src/course/read.ts";
import { HOST, launchChromium } from "../browser/support/chromium.ts";

if (!existsSync("dist/site")) throw new Error("There is no built site. Run npm run build first.");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const compressed = new Map();
let scriptBytes = 0;
const server = createServer((request, response) => {
  const file = `dist/site${new URL(request.url, "http://host").pathname}`.replace(/\/$/, "/index.html");
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return void response.writeHead(404).end();
  if (!compressed.has(file)) compressed.set(file, gzipSync(readFileSync(file)));
  if (file.endsWith(".js")) scriptBytes += compressed.get(file).length;
  response.writeHead(200, {
    "content-encoding": "gzip",
    "content-type": TYPES[extname(file)] ?? "application/octet-stream",
  });
  response.end(compressed.get(file));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await launchChromium();

async function visit(slug, options = {}) {
  const page = await (await browser.newContext(options)).newPage();
  await page.goto(`http://${HOST}:${server.address().port}/${slug}/`);
  await page.waitForLoadState("networkidle");
  return page;
}

const sorted = (times) => times.toSorted((a, b) => a - b);
const median = (times) => sorted(times)[times.length >> 1];
const print = (name, value) => console.log(`  ${name.padEnd(58)}${value}`);
const ms = (time) => `${time.toFixed(0)} ms`;
/** As long as a person takes at the very least between two presses, in which the next worker starts. */
const pause = (page) => page.waitForTimeout(250);

/** From a click on `button` inside `root` until `done` matches there, by the page's own clock. */
const timeClick = (root, button, done) =>
  root.evaluate(
    (root, [button, done]) =>
      new Promise((resolve) => {
        const start = performance.now();
        root.querySelector(button).click();
        new MutationObserver((_, observer) => {
          if (!root.querySelector(done)) return;
          observer.disconnect();
          resolve(performance.now() - start);
        }).observe(root, { subtree: true, childList: true, attributes: true });
      }),
    [button, done],
  );
const timeRun = (root) => timeClick(root, "button.primary", ".headline:not(.quiet)");

async function weight() {
  scriptBytes = 0;
  const page = await visit("functor");
  print("Gzipped script files to read a chapter", `${(scriptBytes / 1000).toFixed(1)} KB`);
  await timeRun(page.locator("[data-example]").first());
  print("… and to run its first example", `${(scriptBytes / 1000).toFixed(1)} KB`);
  await page.locator("[data-example]").first().getByRole("button", { name: "Edit" }).click();
  await page.locator(".monaco-editor").waitFor();
  await page.waitForTimeout(3000);
  print("… and to edit it in Monaco, with the compiler", `${(scriptBytes / 1000).toFixed(1)} KB`);
  await page.context().close();
}

async function cold() {
  const [runs, diagnostics] = [[], []];
  for (let round = 0; round < 5; round++) {
    const reader = await visit("functor");
    runs.push(await timeRun(reader.locator("[data-example]").first()));
    await reader.context().close();

    const writer = await visit("functor");
    const root = writer.locator('[data-exercise="functor/maybe"]');
    const start = performance.now();
    await root.locator("textarea").fill('const n: number = "one";');
    await root.evaluate(async (root) => {
      while (!root.querySelector(".squiggly-error")) await new Promise((resolve) => setTimeout(resolve, 5));
    });
    diagnostics.push(performance.now() - start);
    await writer.context().close();
  }
  print("Cold: the first Run", ms(median(runs)));
  print(
    "Cold: Monaco's first diagnostic",
    `${ms(median(diagnostics))}, ${(median(diagnostics) / median(runs)).toFixed(1)}× as long`,
  );
}

async function warm() {
  const [runs, checks] = [[], []];
  for (const { slug, exercises } of readChapters()) {
    const page = await visit(slug, { hasTouch: true, isMobile: true });
    const examples = await page.locator("[data-example]").all();
    await timeRun(examples[0]);
    for (const example of examples.slice(0, 3)) {
      await pause(page);
      runs.push(await timeRun(example));
    }
    await timeRun(page.locator("[data-exercise]").first());
    for (const { id, solution } of exercises) {
      const root = page.locator(`[data-exercise="${id}"]`);
      await root.locator("textarea").fill(solution.text);
      await pause(page);
      checks.push({ id, time: await timeRun(root) });
      if ((await root.getAttribute("data-status")) !== "solved") throw new Error(`${id} was not solved.`);
    }
    await page.context().close();
  }
  print(`Warm: Run, the median of ${runs.length} examples`, ms(median(runs)));
  print(`Warm: Check, the median of ${checks.length} solutions`, ms(median(checks.map(({ time }) => time))));
  for (const { id, time } of checks.sort((a, b) => b.time - a.time).slice(0, 5))
    print(`  slowest: ${id}`, ms(time));
}

/** The proportional set size of Chromium's renderers, which hold the page, the sandbox and their workers. Linux only. */
async function rendererMegabytes() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const kilobytes = processInfo
    .filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}`))
    .map(({ id }) => Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))[1]));
  return kilobytes.length > 0
    ? `${(kilobytes.reduce((sum, size) => sum + size) / 1000).toFixed(0)} MB`
    : "not known";
}

async function memory() {
  const page = await visit("functor");
  const session = await page.context().newCDPSession(page);
  for (let run = 1; run <= 200; run++) {
    await timeRun(page.locator("[data-example]").nth(1));
    if (run !== 10 && run % 50 !== 0) continue;
    await session.send("HeapProfiler.collectGarbage");
    await page.waitForTimeout(2500);
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    print(
      `After ${run} runs: the page's heap, and all renderers`,
      `${(usedSize / 1e6).toFixed(1)} MB, ${await rendererMegabytes()}`,
    );
  }
  await page.context().close();
}

async function everyEditor() {
  const page = await visit("functor");
  const benches = await page.locator(".workbench").all();
  let moved = 0;
  for (const bench of benches) {
    await bench.scrollIntoViewIfNeeded();
    const before = (await bench.boundingBox()).height;
    await bench.locator(".code-area").click();
    await bench.locator(".monaco-editor").waitFor();
    moved = Math.max(moved, Math.abs((await bench.boundingBox()).height - before));
  }
  print(`Opening ${benches.length} editors: the most that one moved the page`, `${moved} px`);
  await page.waitForTimeout(2000);
  await page.evaluate(() => {
    window.keyToFrame = [];
    addEventListener(
      "keydown",
      ({ timeStamp }) =>
        requestAnimationFrame(() => setTimeout(() => window.keyToFrame.push(performance.now() - timeStamp))),
      true,
    );
  });
  await page.keyboard.type("// ".padEnd(60, "typing "), { delay: 80 });
  const times = await page.evaluate(() => window.keyToFrame);
  print(
    "With all open: a key to its frame, median and worst",
    `${ms(median(times))}, ${ms(Math.max(...times))}`,
  );
  await page.context().close();
}

console.log(`\nThe site, in Chromium ${browser.version()}`);
const parts = { weight, cold, warm, memory, everyEditor };
for (const name of process.env.PARTS?.split(",") ?? Object.keys(parts)) await parts[name]();
await browser.close();
server.close();
