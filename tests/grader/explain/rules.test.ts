import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../../../src/grader/explain/fault.ts";
import { createScene } from "../../../src/grader/explain/scene.ts";
import { descendants } from "../../../src/grader/explain/tree.ts";
import { applyEdits } from "../../../src/grader/types/type-problem.ts";
import { workspace } from "../../support/grader.ts";
import { CASES, PRELUDE } from "./cases.ts";
import { feedbackOn } from "./support.ts";

const RULES = "src/grader/explain/rules";

test("every rule has a case", () => {
  const files = readdirSync(RULES, { recursive: true }).filter((file) => /[\\/].*\.ts$/.test(file));
  expect(Object.keys(CASES).sort()).toEqual(
    files.map((file) => file.replaceAll("\\", "/").slice(0, -3)).sort(),
  );
});

/** All that one rule says of some code, so that a case cannot pass on the strength of another rule. */
async function adviceFrom(name, code, demands) {
  const [rule] = Object.values(await import(resolve(RULES, `${name}.ts`)));
  const scene = createScene(workspace(), code, demands);
  scene.allow(100);
  const subjects = name.startsWith("sight/") ? descendants(scene.source) : faultsOf(scene);
  return subjects.map((subject) => rule(subject, scene)?.advice);
}

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  test.each(cases)("$code", async ({ code: marked, says, cure, asks, forbidden = [] }) => {
    const code = PRELUDE + marked.replaceAll(/[«»]/g, "");
    const check = asks && `export interface Answer { readonly ${asks} }`;
    const [first] = feedbackOn(code, { check, forbidden });
    expect(`${first.message} ${first.advice}`).toContain(says);
    const shown = `${code.slice(0, first.start)}«${code.slice(first.start, first.end)}»${code.slice(first.end)}`;
    expect(shown.slice(PRELUDE.length)).toBe(marked);
    expect(await adviceFrom(name, code, { check, forbidden })).toContain(first.advice);

    expect(first.fix !== undefined, "whether there is a button").toBe(cure !== undefined);
    if (!first.fix) return;
    const cured = applyEdits(code, first.fix.edits);
    expect(cured).toContain(cure);
    expect(feedbackOn(cured, { check, forbidden }, { withDoubts: false })).toEqual([]);
  });
});
