import { expect, test } from "vitest";
import { sampled } from "../support/sweep.ts";
import { violations } from "./support/axe.ts";
import { useBrowser } from "./support/pages.ts";

const visit = useBrowser();

const SAMPLE = ["/", "/map/", "/progress/", "/reference/core/functor/"];
const REST = [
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
