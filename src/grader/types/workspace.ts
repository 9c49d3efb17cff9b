import ts from "typescript";

/** The declaration files that a learner's code is compiled against. */
export interface Declarations {
  /** The text of each file, by absolute path. */
  readonly files: Readonly<Record<string, string>>;
  /** The file behind each path that a learner may import. */
  readonly modules: Readonly<Record<string, string>>;
  /** The names that each of those paths exports. A name that is both a value and a type is among the values. */
  readonly exports: Readonly<Record<string, Readonly<Record<"values" | "types", readonly string[]>>>>;
}

export const MAIN_FILE = "/main.ts";
export const CHECK_FILE = "/check.ts";
export const STANDARD_LIBRARY = "lib.es2023.d.ts";
const GLOBALS_FILE = "/globals.d.ts";

/** What the sandbox offers beyond the language itself. */
const globals = `
/** Prints beside the line that calls it. */
declare const console: Record<"log" | "info" | "warn" | "error" | "debug", (...values: unknown[]) => void>;
declare function setTimeout<Args extends unknown[]>(callback: (...args: Args) => void, ms?: number, ...args: Args): number;
declare function setInterval<Args extends unknown[]>(callback: (...args: Args) => void, ms?: number, ...args: Args): number;
declare function clearTimeout(timer: number | undefined): void;
declare function clearInterval(timer: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<A>(value: A): A;
declare const performance: { now(): number };
declare class TextEncoder { encode(text: string): Uint8Array }
declare class TextDecoder { constructor(encoding?: string); decode(bytes: Uint8Array): string }
`;

/** A language service over one learner's module at a time, so that no editor can see another's names. */
export interface Workspace {
  readonly open: (code: string, check?: string) => ts.LanguageService;
  readonly exports: Declarations["exports"];
}

export function createWorkspace({ files, modules, exports }: Declarations): Workspace {
  const texts = new Map([...Object.entries(files), [GLOBALS_FILE, globals], [CHECK_FILE, ""]]);
  const versions = new Map<string, number>();
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    paths: Object.fromEntries(Object.entries(modules).map(([name, file]) => [name, [file]])),
  };

  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [MAIN_FILE, CHECK_FILE, GLOBALS_FILE],
    getScriptVersion: (file) => String(versions.get(file) ?? 0),
    getScriptSnapshot: (file) => {
      const text = texts.get(file);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => `/${STANDARD_LIBRARY}`,
    useCaseSensitiveFileNames: () => true,
    fileExists: (file) => texts.has(file),
    readFile: (file) => texts.get(file),
  });

  function write(file: string, text: string): void {
    if (texts.get(file) === text) return;
    texts.set(file, text);
    versions.set(file, (versions.get(file) ?? 0) + 1);
  }

  return {
    exports,
    open(code, check = "") {
      write(MAIN_FILE, code);
      write(CHECK_FILE, check);
      return service;
    },
  };
}
