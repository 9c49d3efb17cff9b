import type ts from "typescript";
import { applyEdits, type Edit } from "../types/type-problem.ts";
import { MAIN_FILE, type Workspace } from "../types/workspace.ts";

/** What an exercise asks of an answer. Other code has no check, and nothing is forbidden to it. */
export interface Demands {
  readonly check: string | undefined;
  readonly forbidden: readonly string[];
}

/** A learner's code, compiled. */
export interface Scene extends Demands {
  readonly code: string;
  readonly source: ts.SourceFile;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly workspace: Workspace;
  /** The same code with edits, or `undefined` once the allowance is spent. */
  readonly variant: (edits: readonly Edit[]) => Scene | undefined;
  /** Sets how many more variants may be compiled. It is a count, so that every machine says the same. */
  readonly allow: (variants: number) => void;
}

/** A variant of longer code counts as more than one. */
const CHARACTERS_PER_VARIANT = 4_000;

export function createScene(workspace: Workspace, code: string, demands: Demands): Scene {
  const program = workspace.open(code, demands.check).getProgram();
  const source = program?.getSourceFile(MAIN_FILE);
  if (!program || !source) throw new Error("The compiler did not load the code.");
  const variants = new Map<string, Scene>();
  let allowance = 0;

  function variant(edits: readonly Edit[]): Scene | undefined {
    const text = applyEdits(code, edits);
    const cost = Math.ceil(text.length / CHARACTERS_PER_VARIANT);
    if (!variants.has(text) && cost <= allowance) {
      allowance -= cost;
      variants.set(text, createScene(workspace, text, demands));
    }
    return variants.get(text);
  }

  return {
    ...demands,
    code,
    source,
    program,
    get checker() {
      return program.getTypeChecker();
    },
    workspace,
    variant,
    allow: (count) => void (allowance = count),
  };
}
