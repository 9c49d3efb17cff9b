import { workFile } from "../../support/hand-in.ts";
import { downloadedText } from "./pages.ts";

export const file = (name, data) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(data),
});

/** The gradebook's lines. `meanwhile` runs once the files are handed in. */
export async function gradebookFor(page, files, meanwhile = () => {}) {
  await page.getByLabel("Hand-ins").setInputFiles(files);
  await meanwhile();
  await page.getByText(/^Graded \d/).waitFor({ timeout: 240_000 });
  const download = page.getByRole("button", { name: "Download gradebook", exact: true });
  return (await downloadedText(page, download)).trim().split("\r\n");
}

/** Each learner's answer to functor/maybe, graded in the order given. */
export async function scoresFor(answers, page, meanwhile) {
  const files = answers.map((code, n) =>
    file(`${n}.json`, workFile(`Learner ${n}`, { "functor/maybe": code })),
  );
  const [, ...rows] = await gradebookFor(page, files, meanwhile);
  return rows.map((row) => Number(row.split(",")[1]));
}
