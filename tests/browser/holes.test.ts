import { expect, test } from "vitest";
import { sampled } from "../support/sweep.ts";
import { answer, exercise, openMonaco, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const withHole = answer("maybe/solution.ts").replace("f(fa.value)", "_");
const seen = ({ root }) => root.locator(".workbench").innerText();

const EDITORS = [
  ["the plain editor", phone],
  ["Monaco", {}],
];

test.each(sampled(EDITORS, ([, device]) => device === phone))(
  "in %s, a hole is explained while typing, and on Check without a scolding",
  async (_name, device) => {
    const maybe = exercise(await visit("/functor/", device));
    if (device === phone) await maybe.fill(withHole);
    else await openMonaco(maybe, withHole.replaceAll(/\n */g, " "));
    await expect.poll(() => seen(maybe)).toMatch(/f\(_\)[^]*In scope[^]*fa: /);
    expect(await maybe.check()).toBe("failed");
    expect(await seen(maybe)).not.toContain("Not yet");
    expect(await maybe.root.locator(".hole-card:visible").count()).toBe(1);
  },
);
