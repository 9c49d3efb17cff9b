import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codeBlocks } from "./code-blocks.ts";
import { compiledHaskell, isSignaturesOnly } from "./haskell-block.ts";
import type { SourceFile } from "./model.ts";

const MARK = "<<next>>";

export const hasGhc = (): boolean => spawnSync("ghc", ["--version"]).status === 0;

/** Each `-- >>> expression`, with the comment lines under it, which state what it prints. */
const promptsIn = (code: string): { expression: string; stated: string }[] =>
  [...code.matchAll(/^-- >>> (.*)((?:\n--(?! >>>| #)(?: .*)?$)*)/gm)].map(
    ([, expression = "", lines = ""]) => ({
      expression,
      stated: lines.replaceAll(/^-- ?/gm, "").trim(),
    }),
  );

/** Pragmas have to come before the module header, so they are moved there. */
function asModule(code: string): string {
  const pragma = /^\{-# LANGUAGE .*#-\}$/gm;
  const source = compiledHaskell(code);
  return `${source.match(pragma)?.join(" ") ?? ""} module Block where\n${source.replaceAll(pragma, "")}\n`;
}

const tidy = (text: string): string => text.replaceAll(/ +$/gm, "").trim();

/** Loads each Haskell block of an article as a module of its own, in one GHCi, and runs its prompts. */
export function haskellFaults({ path, text }: SourceFile): { count: number; faults: string[] } {
  const blocks = codeBlocks(text).filter(
    ({ language, meta }) => language === "haskell" && !isSignaturesOnly(meta),
  );
  if (blocks.length === 0) return { count: 0, faults: [] };
  const folder = mkdtempSync(join(tmpdir(), "lawful-haskell-"));
  const steps = blocks.flatMap(({ code, line }) => {
    writeFileSync(join(folder, `Line${line}.hs`), asModule(code));
    const prompts = promptsIn(code).map(({ expression, stated }) => ({ line, command: expression, stated }));
    return [{ line, command: `:load Line${line}.hs`, stated: "" }, ...prompts];
  });

  const { stdout } = spawnSync("ghc --interactive -v0 -w -ignore-dot-ghci 2>&1", {
    shell: true,
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
    input: steps.map(({ command }) => `${command}\nSystem.IO.putStrLn "${MARK}"\n`).join(""),
    timeout: 180_000,
  });
  rmSync(folder, { recursive: true });

  const printed = stdout.split(`${MARK}\n`).slice(0, -1);
  const faults = steps.flatMap(({ line, command, stated }, index) => {
    const where = `${path}:${line}: in this Haskell block,`;
    const output = printed[index];
    if (output === undefined) return [`${where} GHC never finished ${command}`];
    if (tidy(output) === tidy(stated)) return [];
    return command.startsWith(":load")
      ? [`${where} GHC says\n${output}`]
      : [`${where} ${command} is said to print\n${stated}\nbut it prints\n${output}`];
  });
  return { count: blocks.length, faults };
}
