// Grades a class at /teach/, then one ten times the size. Build the site first. LEARNERS="30 300" sets the sizes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readChapters } from "../../src/course/read.ts";
import { serveSite } from "../../src/cli/serve.ts";
import { openSite } from "../../src/cli/site.ts";
import { HOST, launchChromium } from "../browser/support/chromium.ts";
import { workFile } from "../support/hand-in.ts";

const LIMIT_MS = 3_600_000;
const sizes = (process.env.LEARNERS ?? "30 300").split(" ").map(Number);
const { exercises } = readChapters().find(({ slug }) => slug === "functor");

/** A third of the answers are wrong, and a comment makes each one different, so that none is skipped. */
const isRight = (learner, index) => (learner + index) % 3 > 0;

function handIn(learner) {
  const answers = exercises.map(({ id, solution, wrong }, index) => {
    const { text } = isRight(learner, index) ? solution : wrong[learner % wrong.length];
    return [id, `${text}// ${learner}\n`];
  });
  const buffer = Buffer.from(workFile(`Learner ${learner}`, Object.fromEntries(answers)));
  return { name: `${learner}.json`, mimeType: "application/json", buffer };
}

/** The proportional set size of all the browser's processes, in MB. Only Linux reports it. */
async function memoryOf(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  let kilobytes = 0;
  for (const { id } of processInfo) {
    try {
      kilobytes += Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))[1]);
    } catch {
      // The process has ended, or this is not Linux.
    }
  }
  return Math.round(kilobytes / 1000);
}

async function grade(port, learners) {
  const browser = await launchChromium();
  try {
    const session = await browser.newBrowserCDPSession();
    const page = await browser.newPage();
    await page.goto(`http://${HOST}:${port}/teach/`);
    const files = Array.from({ length: learners }, (_, learner) => handIn(learner));
    const start = performance.now();
    await page.getByLabel("Hand-ins").setInputFiles(files);
    // A teacher watches the marks come in, and drawing them is part of the cost.
    await page.locator("[data-grid] .grid").evaluate((grid) => grid.scrollIntoView());
    const memory = [];
    while (!(await page.locator("[data-grading-status]").textContent()).startsWith("Graded")) {
      assert(performance.now() - start < LIMIT_MS, "Grading did not end.");
      await page.waitForTimeout(1000);
      memory.push(await memoryOf(session));
    }
    const seconds = (performance.now() - start) / 1000;
    const right = files.flatMap((_, learner) => exercises.filter((_, index) => isRight(learner, index)));
    assert.equal(await page.locator("[data-grid] .good").count(), right.length);
    const quarter = Math.ceil(memory.length / 4);
    const peaks = [0, 1, 2, 3].map((n) => Math.max(0, ...memory.slice(n * quarter, (n + 1) * quarter)));
    return { seconds, peaks };
  } finally {
    await browser.close();
  }
}

const { server, address } = await serveSite(openSite("dist/site"), "127.0.0.1", 0);
try {
  console.log(`\nGrading ${exercises.length} different answers a learner`);
  let first;
  for (const learners of sizes) {
    const { seconds, peaks } = await grade(address.port, learners);
    first ??= seconds;
    const time = `${seconds.toFixed(0)} s (${(seconds / first).toFixed(1)}×)`;
    console.log(`  ${learners} learners: ${time}; peak memory in each quarter ${peaks.join(", ")} MB`);
  }
} finally {
  server.close();
}
