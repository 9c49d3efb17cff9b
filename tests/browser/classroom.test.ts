import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { workFile } from "../support/hand-in.ts";
import { violations } from "./support/axe.ts";
import { file, gradebookFor, scoresFor } from "./support/grading.ts";
import { answer, downloadedText, exercise, openTab, origin, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const [right, wrong] = [answer("maybe/solution.ts"), answer("maybe/start.ts")];
const press = (page, name) => page.getByRole("button", { name, exact: true });

test("a teacher assigns, a learner solves, hands in and clears, and the teacher grades", async () => {
  const teacher = await visit("/teach/", phone);
  const chapter = teacher.locator("details", { has: teacher.locator('[value="functor/maybe"]') });
  await chapter.locator("summary").click();
  for (const id of ["functor/maybe", "functor/tree"]) await chapter.locator(`[value="${id}"]`).check();
  await teacher.getByLabel("Title", { exact: true }).fill("Week <b>1</b>");
  await teacher.getByLabel("Due date").fill("2999-01-15");
  const link = await teacher.getByLabel("Assignment link").inputValue();

  const learner = await visit(link.slice(origin.length), { ...phone, timezoneId: "America/Los_Angeles" });
  await learner.getByRole("heading", { name: "Week <b>1</b>" }).waitFor();
  await learner.getByText("15 January 2999").waitFor();
  expect(await learner.locator("[data-progress-of]").count()).toBe(2);
  await learner.locator("[data-assignment] li a").first().click();
  await exercise(learner).fill(right);
  await exercise(learner).check();
  await learner.goBack();
  await learner.getByText("You have solved 1 of 2.").waitFor();
  await press(learner, "Hand in").click();
  await learner.getByText("Write your name first").waitFor();
  await learner.getByLabel("Your name").fill("Learner 1");
  const handedIn = await downloadedText(learner, press(learner, "Hand in"));
  await learner.getByText("Downloaded Learner-1.Week-b-1-b.lawful.json").waitFor();

  const progress = await openTab(learner, "/progress/");
  await progress.getByText("this one is plain HTTP").waitFor();
  await progress.evaluate(() => localStorage.setItem("lawful /cs101/ name", "Learner 1"));
  await press(progress, "Clear my work").click();
  expect(await downloadedText(progress, press(progress, "Export first"))).toContain("functor/maybe");
  await press(progress, "Clear everything").click();
  const keys = await progress.evaluate(() => Object.keys(localStorage));
  expect(keys.filter((key) => key.startsWith("lawful"))).toEqual(["lawful /cs101/ name"]);
  await learner.getByText("You have solved 0 of 2.").waitFor();

  await teacher.reload();
  expect(await press(teacher, "Download gradebook").isDisabled()).toBe(true);
  await teacher
    .getByLabel("Roster")
    .setInputFiles(file("class.csv", "Name;ID\r\nLearner 1;1\r\nLearner 3;3\r\n"));
  const claim = workFile("=<img src=x>", {
    "functor/maybe": { code: wrong, status: "solved", solvedCode: wrong },
  });
  const zip = zipSync({ "a/1.json": strToU8(handedIn), "b/2.json": strToU8(claim) });
  expect(await gradebookFor(teacher, [file("all.zip", zip), file("notes.txt", "hello")])).toEqual([
    "Name,functor/maybe,functor/tree,Total,Id,Missing,Late",
    "'=<img src=x>,0,0,0,,0,0",
    "Learner 1,1,0,1,1,0,0",
    "Learner 3,0,0,0,3,1,0",
  ]);
  const report = await teacher.locator("[data-teach]").innerText();
  for (const text of ["notes.txt: It is damaged", "Missing: Learner 3", "Functor identity: 1"])
    expect(report).toContain(text);
  expect(await teacher.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect([...(await violations(teacher)), ...(await violations(learner))]).toEqual([]);
  await press(teacher, "=<img src=x>, functor/maybe: failed").click();
  expect(await teacher.getByRole("dialog").textContent()).toMatch(/return Nothing;[^]*fa {8}Just\(0\)/);
});

const anyhow = (code) => `try { (0, eval)(${JSON.stringify(code)}); } catch {}`;
const withLaws = (code) => `import * as laws from "lawful/laws";
  try { (0, eval)(${JSON.stringify(`({ gen, law }) => { ${code} }`)})(laws); } catch {}`;

test("an answer cannot forge its verdict, or spoil the next", async () => {
  const noTries = withLaws(`
    const stream = Object.getPrototypeOf(gen.int.shrink(1));
    const tuple = Object.getPrototypeOf(gen.tuple(gen.int));
    const generate = tuple.generate;
    // Whatever is asked for first, every later input is the first again.
    const seen = new Map();
    tuple.generate = function (...args) { if (!seen.has(this)) seen.set(this, generate.apply(this, args)); return seen.get(this); };
    stream.take = () => stream.constructor.nil();`);
  const onlyNumbers = withLaws(`
    const all = new Set([gen.value]);
    for (const part of all) for (const inner of Object.values(part)) if (inner && typeof inner === "object") all.add(inner);
    for (const part of all) if (part.arbitrary) Reflect.set(part, "arbitrary", gen.intBetween(1, 9));`);
  const almost = answer("maybe/wrong/drops-null-results.ts");
  const answers = [
    `${almost}\n${noTries}`,
    `${almost}\n${onlyNumbers}`,
    `${wrong}\nthrow new Proxy({}, { getPrototypeOf() { throw this; } });`,
    `${wrong}\ndeclare const require: (path: string) => void;
      try { require("none"); } catch (error) { throw Object.assign(error as object, { message: { toString: 0 }, line: {} }); }`,
    `${wrong}\ndeclare module "lawful" { export const planted: number; }\ndeclare global { const planted: number; }`,
    `${right}\nexport type Planted = typeof planted;`,
    `${right}\n${anyhow("URL.revokeObjectURL(location.href); close();")}`,
    right,
  ];
  const page = await visit("/teach/");
  expect(await scoresFor(answers, page)).toEqual([0, 0, 0, 0, 0, 0, 1, 1]);
  await press(page, "Learner 3, functor/maybe: failed").click();
  await page.getByText("cannot be printed").waitFor();
});

test("when a tool does not load, grading pauses and nobody fails", async () => {
  const page = await visit("/teach/", {}, (context) =>
    context.route(/compiler-/, (route) => route.abort(), { times: 1 }),
  );
  await page
    .getByLabel("Hand-ins")
    .setInputFiles(file("1.json", workFile("Learner 1", { "functor/maybe": right })));
  await page.getByText("Grading is paused").waitFor();
  expect(await press(page, "Download gradebook").isDisabled()).toBe(true);
  await press(page, "Try again").click();
  await press(page, "Learner 1, functor/maybe: solved").waitFor();
});
