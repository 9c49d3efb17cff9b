import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { workFile } from "../support/hand-in.ts";
import { violations } from "./support/axe.ts";
import { answer, downloadedText, openTab, origin, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const file = (name, data) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(data) });
const press = (page, name) => page.getByRole("button", { name, exact: true });
const graded = (page) => page.getByText(/^Graded \d/).waitFor();
const assignment = { title: "Week 3", exercises: ["functor/maybe"] };
const work = (name, source, fields) =>
  workFile(name, { "functor/maybe": answer(`maybe/${source}.ts`) }, { assignment, ...fields });

const ROSTER = [
  "Student,ID,Section,Week 2 (900),Week 3 (901)",
  "    Points Possible,,,5.00,10.00",
  '"Diaz, Robert",51,A,4,',
  '"Weiß, Jonas",52,A,,',
  '"Clark, Zoe",53,A,,',
  "",
].join("\n");

test("a teacher places a file, overrides a mark, takes the marks back, and carries the sitting elsewhere", async () => {
  const page = await visit("/teach/");
  await page.getByLabel("Roster").setInputFiles(file("class.csv", ROSTER));
  const opened = { "functor/maybe": { hints: 2, solution: false } };
  const zip = zipSync({
    "anon_a1_5_a.json": strToU8(work("Bob", "solution")),
    "LATE_anon_b2_6_b.json": strToU8(work("Jonas Weiss", "start", { opened })),
  });
  await page.getByLabel("Hand-ins").setInputFiles(file("submissions.zip", zip));
  await graded(page);
  await press(page, "Choose its exercises").click();
  await downloadedText(page, press(page, "Download gradebook"));
  await page
    .getByRole("alert")
    .getByText(/not placed .*\(Bob\).*no work \(Clark, Zoe; Diaz, Robert\)/)
    .waitFor();

  await page.getByLabel("Whose work is anon_a1_5_a.json?").selectOption({ label: "Diaz, Robert (51)" });
  await press(page, "Place").click();
  await press(page.locator("[data-grid]"), "Weiß, Jonas").press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.getByText("Opened 2 hints while it was unsolved.").waitFor();
  await page.getByLabel("Override (out of 1)").fill("0.25");
  await page.getByLabel("Comment for the learner").fill("A <b>start</b>.");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe("0.25");
  expect(await violations(page)).toEqual([]);

  await press(page, "Download marks for Canvas").click();
  await page.getByText("Nothing was downloaded. Choose the column").waitFor();
  await page.getByLabel("Column for the marks").selectOption("Week 3 (901)");
  const marked = ROSTER.replace("A,4,", "A,4,10").replace("52,A,,", "52,A,,2.5");
  expect(await downloadedText(page, press(page, "Download marks for Canvas"))).toBe(marked);
  const [pages] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download feedback pages").click(),
  ]);
  expect(strFromU8(unzipSync(readFileSync(await pages.path()))["LATE_anon_b2_6_feedback.html"])).toMatch(
    /A &lt;b&gt;start[^]*Just\(0\)/,
  );

  // The verdicts are kept too, so a visit without the compiler still has them.
  await page.route(/compiler-/, (route) => route.abort());
  await page.goto(`${origin}/teach/`);
  await page.getByText("Graded 2 hand-ins on the chosen exercises.").waitFor();
  expect(await downloadedText(page, press(page, "Download marks for Canvas"))).toBe(marked);

  const saved = await downloadedText(page, press(page, "Save sitting to a file"));
  const elsewhere = await visit("/teach/", {}, (context) =>
    context.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined })),
  );
  await elsewhere.getByLabel("Open a saved sitting").setInputFiles(file("saved.json", saved));
  await elsewhere.getByText("This browser is not keeping the sitting").waitFor();
  await graded(elsewhere);
  expect(await downloadedText(elsewhere, press(elsewhere, "Download marks for Canvas"))).toBe(marked);

  await press(page, "Start again").click();
  await page.keyboard.press("Enter");
  expect(await press(page, "Download gradebook").isEnabled()).toBe(true);
  await press(page, "Erase sitting").click();
  await press(page, "Erase everything").click();
  await page.getByText("The sitting is gone").waitFor();
  const stored = () =>
    new Promise((resolve) => {
      indexedDB.open("lawful / grading").onsuccess = ({ target }) =>
        (target.result.transaction("items").objectStore("items").count().onsuccess = ({ target }) =>
          resolve(target.result));
    });
  expect(await page.evaluate(stored)).toBe(0);
});

test("a dropped folder is read, an unsure roster is previewed, and a second tab overwrites nothing", async () => {
  const folder = mkdtempSync(join(tmpdir(), "lawful-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "Ivan Petrov_7_assignsubmission_file"));
  writeFileSync(join(folder, "Ivan Petrov_7_assignsubmission_file", "a.json"), workFile("Ivan Petrov"));

  const page = await visit("/teach/");
  const other = await openTab(page, "/teach/");
  await other.getByLabel("Roster").setInputFiles(file("empty.csv", ""));
  await other.getByText("empty.csv was not read").waitFor();
  await page.bringToFront();
  await page
    .getByLabel("Roster")
    .setInputFiles(file("class.csv", Buffer.from("4e723b57686f0a313bc8e2e0ed20cfe5f2f0eee20a", "hex")));
  await page.getByLabel("The first line has headings").check();
  await page.getByLabel("Name, or first name").selectOption("Who");
  await page.getByLabel("Encoding").selectOption("windows-1251");
  await press(page, "These names are right").click();

  const session = await page.context().newCDPSession(page);
  await page.getByLabel("Hand-ins").scrollIntoViewIfNeeded();
  const { x, y } = await page.getByLabel("Hand-ins").boundingBox();
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", {
      type,
      x: x + 20,
      y: y + 20,
      data: { items: [], files: [folder], dragOperationsMask: 1 },
    });
  await page.getByText("1 of the 1 on the roster have handed in.").waitFor();
  await page.locator("[data-grid]").getByRole("button", { name: "Иван Петров" }).click();
  await page.getByRole("dialog").getByText("From Moodle, id 7.").waitFor();
  expect(await violations(page)).toEqual([]);

  await other.getByLabel("Roster").setInputFiles(file("other.csv", "Name\nZoe Clark\n"));
  await other.getByText("Another tab has changed the kept sitting").waitFor();
  await other.reload();
  await other.getByText("1 of the 1 on the roster have handed in.").waitFor();
});
