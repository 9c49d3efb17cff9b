import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assignmentFragment } from "../../site/classroom/assignment.ts";
import { violations } from "./support/axe.ts";
import { answer, downloadedText, exercise, openTab, origin, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const press = (page, name) => page.getByRole("button", { name, exact: true });
const week = { title: "Week <b>1</b>", due: "2999-01-15", exercises: ["functor/maybe", "functor/tree"] };
const storedKeys = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes(" v1 "))
      .sort(),
  );

test("the picker previews an exercise on demand, and copies a link that hides solutions", async () => {
  const page = await visit("/teach/", phone, (context) =>
    context.route("**/functor/", (route) => route.abort(), { times: 1 }),
  );
  const box = page.locator('[value="functor/maybe"]');
  await page.locator("details", { has: box }).locator("summary").click();
  expect(await press(page, "Copy").isDisabled()).toBe(true);
  await box.check();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  const preview = page.getByRole("dialog");
  await press(preview, "Try again").click();
  expect((await preview.locator("pre").textContent()).trim()).toBe(answer("maybe/start.ts").trim());
  expect(await preview.getByRole("link", { name: "Try it" }).getAttribute("href")).toContain("/functor/#");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");

  await page.getByLabel("Hide the solutions").check();
  await press(page, "Copy").click();
  await page.getByText("Link copied.").waitFor();
  await page.getByLabel("Hide the solutions").uncheck();
  await page.getByLabel("Or paste a link").press("ControlOrMeta+v");
  const fragment = assignmentFragment({
    title: "",
    due: "",
    exercises: ["functor/maybe"],
    hidesSolutions: true,
  });
  expect(await page.getByLabel("Or paste a link").inputValue()).toBe(`${origin}/assignment/${fragment}`);
  expect(await page.getByLabel("Hide the solutions").isChecked()).toBe(true);
});

test("an open assignment hides its solutions and leads back, moving nothing, until it is closed", async () => {
  const address = `/assignment/${assignmentFragment({ ...week, hidesSolutions: true })}`;
  const page = await visit(address, phone);
  await page.getByText("This assignment hides its solutions.").waitFor();

  const bare = await page.context().newPage();
  await bare.route("**/*.js", (route) => route.abort());
  await bare.goto(`${origin}/functor/`);
  const chapter = await openTab(page, "/functor/");
  const back = chapter.getByRole("link", { name: `Back to ${week.title}` });
  expect(await back.getAttribute("href")).toBe(address);
  const top = async (tab) => (await tab.locator("h1").boundingBox()).y;
  expect(await top(chapter)).toBe(await top(bare));

  const offers = async (id) => ({
    solution: await exercise(chapter, id).button("Solution").isVisible(),
    back: await exercise(chapter, id).root.getByRole("link", { name: "Back to the assignment" }).isVisible(),
  });
  expect(await offers("functor/maybe")).toEqual({ solution: false, back: true });
  expect(await offers("functor/either")).toEqual({ solution: true, back: false });
  await press(chapter, "Close assignment").press("Enter");
  expect(await offers("functor/maybe")).toEqual({ solution: true, back: false });
  expect(await chapter.locator("h1:focus").count()).toBe(1);

  await exercise(chapter).button("Solution").click();
  await press(page, "Open assignment").click();
  await exercise(chapter).root.locator(".solution").waitFor({ state: "hidden" });
  await chapter.goto(`${origin}/progress/`);
  await back.click();
  await chapter.getByRole("heading", { name: week.title }).waitFor();
});

test("a hand-in says when, for what and with what help, and that record moves and is cleared with the work", async () => {
  const page = await visit("/functor/", phone);
  for (const name of ["Hint", "Next hint"]) await exercise(page).button(name).click();
  for (const id of ["functor/tree", "functor/either"]) await exercise(page, id).button("Solution").click();
  expect((await storedKeys(page)).filter((key) => !key.includes(" opened "))).toEqual([]);
  await page.reload();
  await exercise(page).button("Hint").click();
  await exercise(page).fill(answer("maybe/solution.ts"));
  expect(await exercise(page).check()).toBe("solved");
  await exercise(page).button("Solution").click();

  await page.goto(`${origin}/assignment/${assignmentFragment(week)}`);
  await page.clock.setFixedTime("2030-01-14T09:30:00Z");
  await page.getByLabel("Your name").fill("Ada L");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Hand in").click()]);
  expect(download.suggestedFilename()).toBe("Ada-L.Week-b-1-b.lawful.json");
  const { handedInAt, assignment, answers, opened } = JSON.parse(readFileSync(await download.path(), "utf8"));
  expect([handedInAt, assignment, Object.keys(answers)]).toEqual([
    "2030-01-14T09:30:00.000Z",
    week,
    ["functor/maybe"],
  ]);
  expect(opened).toEqual({
    "functor/maybe": { hints: 2, solution: false, afterSolving: { hints: 0, solution: true } },
    "functor/tree": { hints: 0, solution: true },
  });
  await page.getByText("hints or the solution for 2 exercises").waitFor();

  await page.goto(`${origin}/progress/`);
  await press(page, "Clear my work").click();
  const exported = await downloadedText(page, press(page, "Export first"));
  await press(page, "Clear everything").click();
  expect(await storedKeys(page)).toEqual([]);
  const record = page.getByText("Opened 2 hints, then the solution after solving");
  expect(await record.count()).toBe(0);
  await page
    .getByLabel("Import work")
    .setInputFiles({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(exported) });
  await record.waitFor();
});
