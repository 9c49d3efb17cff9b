import { basename } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { buildDeclarations } from "../../src/course/declarations.ts";
import { entryPoints } from "../../src/course/entry-points.ts";
import { listInternals } from "./internals.ts";

export type RuntimeFiles = Readonly<
  Record<"sandbox" | "compiler" | "csvReader" | "monaco" | "monacoStyles" | "monacoWorker", string>
>;

export interface Runtime {
  readonly files: RuntimeFiles;
  /** The project's own files that went into the bundles. */
  readonly sources: readonly string[];
}

const virtualModules: Readonly<Record<string, () => string>> = {
  // `require` lets esbuild put off running each part of the library until it is imported.
  "virtual:library": () => {
    const loaders = entryPoints().map(({ name, source }) => `["${name}", () => require("./${source}")]`);
    return `export const library = new Map([${loaders.join()}]);`;
  },
  "virtual:declarations": () => `export const declarations = ${JSON.stringify(buildDeclarations())};`,
};

const virtual: Plugin = {
  name: "virtual",
  setup(plugin) {
    plugin.onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: "virtual" }));
    plugin.onLoad({ filter: /./, namespace: "virtual" }, ({ path }) => ({
      contents: virtualModules[path]?.(),
      resolveDir: process.cwd(),
    }));
  },
};

/**
 * Bundles what pages load on demand. Each is one self-contained file: the sandbox's must be passed
 * in as text, and a single file is one that a page can ask for again after a failure.
 */
export async function buildRuntime(outdir: string): Promise<Runtime> {
  const shared = {
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    target: "es2022",
    entryNames: "[name]-[hash]",
    loader: { ".ttf": "file" },
    plugins: [virtual, listInternals],
  } satisfies BuildOptions;
  const workers = {
    sandbox: "site/sandbox/worker.ts",
    compiler: "site/compiler/worker.ts",
    "csv-reader": "site/labs/csv/worker.ts",
    "editor-worker": "monaco-editor/editor/editor.worker",
  };
  const results = await Promise.all([
    // Strict mode is what makes a write to a frozen value throw, and hides callers from the learner's code.
    build({ ...shared, format: "iife", entryPoints: workers, banner: { js: '"use strict";' } }),
    build({ ...shared, format: "esm", entryPoints: { monaco: "site/editor/monaco/index.ts" } }),
  ]);

  const outputs = results.flatMap(({ metafile }) =>
    Object.keys(metafile.outputs).map((path) => basename(path)),
  );
  function output(name: string, extension = ".js"): string {
    const found = outputs.find((file) => file.startsWith(`${name}-`) && file.endsWith(extension));
    if (!found) throw new Error(`The bundler wrote no ${name}${extension}.`);
    return found;
  }
  return {
    files: {
      sandbox: output("sandbox"),
      compiler: output("compiler"),
      csvReader: output("csv-reader"),
      monaco: output("monaco"),
      monacoStyles: output("monaco", ".css"),
      monacoWorker: output("editor-worker"),
    },
    sources: results.flatMap(({ metafile }) =>
      Object.keys(metafile.inputs).filter((path) => /^(src|site)\//.test(path)),
    ),
  };
}
