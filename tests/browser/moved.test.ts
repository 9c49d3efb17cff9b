import { expect, test } from "vitest";
import { origin, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

/** Has the outline say that an exercise which began in Functor is now in Monad. */
const afterMove = (context) =>
  context.route(/course\.json$/, (route) =>
    route.fulfill({ json: { chapters: [{ slug: "monad", url: "/monad/", exercises: ["functor/left"] }] } }),
  );

test("the old address of a moved exercise leads to its new place, and Back does not return to it", async () => {
  const page = await visit("/progress/", {}, afterMove);
  await page.goto(`${origin}/functor/#exercise-left`, { waitUntil: "commit" });
  await expect.poll(() => page.url()).toBe(`${origin}/monad/#exercise-functor--left`);
  await page.goBack();
  expect(page.url()).toBe(`${origin}/progress/`);

  await page.goto(`${origin}/functor/`);
  await page.evaluate(() => void (location.hash = "exercise-left"));
  await expect.poll(() => page.url()).toBe(`${origin}/monad/#exercise-functor--left`);
});
