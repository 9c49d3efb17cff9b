import { compile, type Compiled, ECHO } from "./compile.ts";
import { ProblemError } from "./problem.ts";

export type Exports = Readonly<Record<string, unknown>>;

/** What can be imported: for each path such as "lawful/laws", a function that loads it. */
export type Library = ReadonlyMap<string, () => Exports>;

export interface ModuleContext {
  /** The name that stack traces give the module. */
  readonly fileName: string;
  readonly library: Library;
  /** Values that stand in for globals, such as `console`. */
  readonly globals?: Exports;
  readonly echo?: (line: number, value: unknown) => void;
}

function load(library: Library, path: string, line?: number): Exports {
  const exports = library.get(path);
  if (exports) return exports();
  throw new ProblemError(
    `There is no module "${path}" here. You can import ${[...library.keys()].join(", ")}.`,
    line,
  );
}

/** Compiles and runs a TypeScript module, and gives its exports. It is not a sandbox by itself. */
export async function loadModule(source: string | Compiled, context: ModuleContext): Promise<Exports> {
  const { fileName, library, globals = {}, echo = () => undefined } = context;
  const { body, imports } = typeof source === "string" ? compile(source) : source;
  for (const { from, names, line } of imports) {
    const available = load(library, from, line);
    const missing = names.find((name) => !Object.hasOwn(available, name));
    if (missing !== undefined) {
      const advice =
        "Check its spelling and its capitals. A function of a dictionary, such as `Maybe.fmap`, is reached through that dictionary.";
      throw new ProblemError(`"${from}" has no export called ${missing}.`, line, advice);
    }
  }

  const exports = {};
  const scope = { ...globals, exports, require: (path: string) => load(library, path), [ECHO]: echo };
  // Two functions, so that the module may declare a `console` of its own. Both open on the first
  // line, so that line numbers in stack traces are the source's.
  const wrapped = `(function (${Object.keys(scope).join()}) { return async function () {${body}\n}; })`;
  const start: (...values: unknown[]) => () => Promise<void> = (0, eval)(
    `${wrapped}\n//# sourceURL=${fileName}`,
  );
  await start(...Object.values(scope))();
  // A copy without `then`, which would make this promise wait on the learner's function.
  return Object.fromEntries(Object.entries(exports).filter(([name]) => name !== "then"));
}
