import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

test("an install in the checkout does not build, and packing does", () => {
  const cwd = mkdtempSync(join(tmpdir(), "lawful-prepare-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync("scripts/prepare.mjs", join(cwd, "prepare.mjs"));
  const scripts = { prepare: "node prepare.mjs", build: "mkdir built" };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ name: "stand-in", version: "1.0.0", scripts }));
  const built = ["install", "ci", "pack"].map((command) => {
    execSync(`npm ${command} --offline --no-audit`, { cwd, stdio: "ignore" });
    return existsSync(join(cwd, "built"));
  });
  expect(built).toEqual([false, false, true]);
});
