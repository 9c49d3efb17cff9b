import { expect, test } from "vitest";
import { sampled } from "../support/sweep.ts";
import { violations } from "./support/axe.ts";
import { answer, example, exercise, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

const SAMPLE = ["/", "/progress/"];
const REST = [
  "/map/",
  "/reference/core/functor/",
  "/playground/",
  "/teach/",
  "/assignment/",
  "/reference/",
  "/reference/instances/",
  "/reference/haskell/",
  "/404.html",
];

test.each(sampled([...SAMPLE, ...REST], (path) => SAMPLE.includes(path)))(
  "axe finds no violation on %s",
  async (path) => expect(await violations(await visit(path))).toEqual([]),
);

test.each(
  sampled(
    [
      ["a desktop", {}],
      ["a phone", phone],
    ],
    ([, device]) => device === phone,
  ),
)(
  "axe finds no violation in a chapter on %s, with editors open and results showing",
  async (_name, device) => {
    const page = await visit("/functor/", device);
    await example(page, 0).run();
    await example(page, 1).button("Edit").click();
    await example(page, 1).run();
    const [maybe, either] = [exercise(page), exercise(page, "functor/either")];
    await maybe.fill(answer("maybe/solution.ts"));
    if (device !== phone) await maybe.root.locator(".monaco-editor").waitFor();
    expect([await maybe.check(), await either.check()]).toEqual(["solved", "failed"]);
    for (const name of ["Hint", "Solution"]) await either.button(name).click();
    expect(await violations(page)).toEqual([]);
  },
);
