import { globSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const root = fileURLToPath(new URL("..", import.meta.url));

const isInBrowser = ({ project }) => project.name === "browser";

/** The tests in Node go first, because the site is being built meanwhile. */
class NodeFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => Number(isInBrowser(a)) - Number(isInBrowser(b)));
  }
}

const isSampled = (path) => readFileSync(root + path, "utf8").includes("support/sweep.ts");

export default defineConfig(({ mode }) => {
  const isSweep = mode === "sweeps";
  const include = (pattern) => (isSweep ? globSync(pattern, { cwd: root }).filter(isSampled) : [pattern]);
  return {
    root,
    resolve: {
      alias: [
        { find: /^lawful$/, replacement: `${root}src/core/index.ts` },
        { find: "lawful/combinators/non-empty", replacement: `${root}src/combinators/non-empty.ts` },
        { find: /^lawful\/(\w+)$/, replacement: `${root}src/$1/index.ts` },
      ],
    },
    test: {
      // Generous, because a limit here only ends a hang; speed is the benchmark's job.
      testTimeout: 120_000,
      hookTimeout: 600_000,
      // Vitest would keep a core for itself, which on two cores is half of them.
      maxWorkers: availableParallelism(),
      // A worker loads the library and the compiler once, for all its files.
      isolate: false,
      // Node runs src/ itself. Vite would turn each use of an import into a call of a getter.
      server: { deps: { external: [new RegExp(`^${RegExp.escape(root.replaceAll("\\", "/"))}src/`)] } },
      sequence: { sequencer: NodeFirst },
      projects: [
        {
          extends: true,
          test: {
            name: "unit",
            include: include("tests/**/*.test.ts"),
            exclude: ["tests/browser/**"],
            setupFiles: "tests/support/stop-the-clock.ts",
            provide: { isSweep },
          },
        },
        {
          extends: true,
          test: {
            name: "browser",
            include: include("tests/browser/**/*.test.ts"),
            globalSetup: "tests/browser/support/serve-site.ts",
            setupFiles: "tests/browser/support/wait-for-site.ts",
            testTimeout: 300_000,
            expect: { poll: { timeout: 90_000 } },
            provide: { isSweep },
          },
        },
      ],
    },
  };
});
