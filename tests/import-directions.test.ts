import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint({ overrideConfigFile: ".config/eslint.js" });
const EXERCISE = "content/core/functor/exercises/maybe";

test.each([
  ["src/course/read.ts", "../grader/judge.ts", "../../site/urls.ts"],
  ["src/course/commands/try.ts", "../read.ts", "../../../tests/support/grader.ts"],
  ["src/course/read.ts", "valibot", "astro/zod"],
  ["src/course/template/check.ts", "lawful/laws", "../read.ts"],
  ["src/grader/judge.ts", "../laws/index.ts", "../course/read.ts"],
  ["src/core/index.ts", "./show.ts", "../course/model.ts"],
  ["src/cli/site.ts", "../course/addresses.ts", "../course/read.ts"],
  ["site/build/runtime.ts", "../../src/course/read.ts", "../../tests/support/grader.ts"],
  ["site/build/runtime.ts", "./internals.ts", "../../scripts/build-library.ts"],
  [`${EXERCISE}/check.ts`, "../../shared.ts", "../tree/check.ts"],
  [`${EXERCISE}/solution.ts`, "lawful", "../../shared.ts"],
  ["content/core/functor/shared.ts", "lawful/laws", "../shared.ts"],
])("%s may import %s, and not %s", async (filePath, allowed, barred) => {
  const [{ messages }] = await eslint.lintText(`import "${allowed}";\nimport "${barred}";\n`, { filePath });
  expect(messages).toMatchObject([{ ruleId: "no-restricted-imports", line: 2 }]);
});
