import { cpSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import type { AstroIntegration } from "astro";
import sirv from "sirv";
import type { Plugin } from "vite";
import { BASE_MARK } from "./marks.ts";
import { buildRuntime, type RuntimeFiles } from "./runtime.ts";

const runtimeModule = (files: RuntimeFiles | undefined): Plugin => ({
  name: "lawful:runtime",
  resolveId: (id) => (id === "virtual:runtime" ? "\0virtual:runtime" : undefined),
  load: (id) => (id === "\0virtual:runtime" ? `export const files = ${JSON.stringify(files)};` : undefined),
});

/** Lets an article use these components without importing from the site. */
const componentImports: Plugin = {
  name: "lawful:component-imports",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith(".mdx")) return undefined;
    const used = ["Exercise", "Home", "Lab"].filter((name) => code.includes(`<${name}`));
    return [code, ...used.map((name) => `import ${name} from "/site/components/${name}.astro";`)].join(
      "\n\n",
    );
  },
};

/** Puts site/search.ts in the place of Pagefind's box, and gives that another name for it to load by. */
const lazySearch: Plugin = {
  name: "lawful:lazy-search",
  enforce: "pre",
  resolveId(id, importer) {
    if (id === "@pagefind/default-ui") return resolve("site/search.ts");
    return id === "pagefind-default-ui" ? this.resolve("@pagefind/default-ui", importer) : undefined;
  },
};

/** Builds the on-demand bundles and serves them under /runtime/. */
export function lawful(): AstroIntegration {
  let folder = "";
  return {
    name: "lawful",
    hooks: {
      "astro:config:setup": async ({ command, config, updateConfig, addWatchFile }) => {
        // A slash cannot be told from any other, so a build for / is made for a mark, which hosting() takes out.
        if (command === "build" && config.base === "/") updateConfig({ base: BASE_MARK });
        let files: RuntimeFiles | undefined;
        if (command === "dev" || command === "build") {
          // One folder a command, so that a build does not pull the files from under a dev server.
          folder = `.cache/runtime-${command}`;
          rmSync(folder, { recursive: true, force: true });
          const runtime = await buildRuntime(folder);
          for (const source of runtime.sources) addWatchFile(resolve(source));
          files = runtime.files;
        }
        updateConfig({ vite: { plugins: [runtimeModule(files), componentImports, lazySearch] } });
      },
      "astro:server:setup": ({ server }) => {
        if (folder) server.middlewares.use("/runtime", sirv(folder, { dev: true }));
      },
      "astro:build:done": ({ dir }) => cpSync(folder, new URL("runtime", dir), { recursive: true }),
    },
  };
}
