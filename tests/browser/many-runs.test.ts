import { expect, test } from "vitest";
import { sampled } from "../support/sweep.ts";
import { example, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

const cases = [
  { what: "serves several runs", runs: 3, detached: [false] },
  { what: "is replaced after a hundred runs", runs: 102, detached: [true, false] },
];

test.each(sampled(cases, ({ runs }) => runs < 100).map((found) => [found.what, found]))(
  "a frame %s, and no run is lost",
  async (_what, { runs, detached }) => {
    const page = await visit("/playground/", phone);
    const bench = example(page);
    const frames = new Set();
    page.on("frameattached", (frame) => frames.add(frame));
    for (let n = 1000; n < 1000 + runs; n++) {
      await bench.fill(`${n} + 1`);
      expect(await bench.run()).toContain(String(n + 1));
    }
    expect([...frames].map((frame) => frame.isDetached())).toEqual(detached);
  },
);
