import { expect, test } from "vitest";
import { isSweep } from "../support/sweep.ts";
import { runOut } from "./support/clocks.ts";
import { scoresFor } from "./support/grading.ts";
import { answer, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const right = answer("maybe/solution.ts");
const looping = `${right}\nfor (;;);`;
const slowTypes = `type Walk<N extends string> = N extends \`\${string}\${"x"}${"${string}y".repeat(2)}\` ? N : never;
    type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
    ${Array.from({ length: 900 }, (_, n) => `export const t${n}: Walk<\`${n}\${Digit}\${Digit}\${Digit}\${Digit}\`>[] = [];`).join("\n")}`;

async function expectToHaveGivenUp(page, learner) {
  await page.getByRole("button", { name: `${learner}, functor/maybe: failed`, exact: true }).click();
  await page.getByText("The type checker gave up").waitFor();
}

test("an answer that loops is tried twice and costs only itself", async () => {
  const page = await visit("/teach/");
  async function endEachTry() {
    for (const seconds of [5, 5]) await runOut(page, seconds);
  }
  expect(await scoresFor([looping, right], page, endEachTry)).toEqual([0, 1]);
});

// Hanging the type checker takes half a minute, and waiting out every limit a minute.
if (isSweep) {
  test("an answer that hangs the type checker, or loops, is tried twice and costs only itself", async () => {
    const page = await visit("/teach/");
    async function endEachTry() {
      for (const seconds of [15, 15, 5, 5]) await runOut(page, seconds);
    }
    expect(await scoresFor([`${right}\n${slowTypes}`, looping, right], page, endEachTry)).toEqual([0, 0, 1]);
    await expectToHaveGivenUp(page, "Learner 0");
  });

  test("an answer that loops, fills the memory or hangs the type checker costs only itself", async () => {
    const fill = "const all = []; for (;;) all.push(new Array(1e7).fill(0.5));";
    const answers = [
      looping,
      `${right}\nsetTimeout(() => { ${fill} });`,
      `${right}// 2`,
      `${right}\n${slowTypes}`,
      right,
    ];
    const page = await visit("/teach/", { realLimits: true });
    expect(await scoresFor(answers, page)).toEqual([0, 0, 1, 0, 1]);
    await expectToHaveGivenUp(page, "Learner 3");
  });
}
