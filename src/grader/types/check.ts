import ts from "typescript";
import { clip, MAX_CODE_LENGTH, tooLongMessage } from "../limits.ts";
import { mismatches } from "./signature.ts";
import type { TypeProblem } from "./type-problem.ts";
import { MAIN_FILE, type Workspace } from "./workspace.ts";

const MAX_PROBLEMS = 20;

/** Disarms comments such as `@ts-nocheck` without moving any offset. */
const withoutSuppressions = (code: string): string =>
  code.replaceAll(/@ts-(?=nocheck|ignore|expect-error)/gi, "@ts_");

const NAMESPACE_ADVICE = "A namespace that holds values cannot be run here. Use a plain object instead.";

/** Sucrase drops a namespace as if it held only types, so its values would be missing when the code runs. */
const namespacesWithValues = (source: ts.SourceFile, checker: ts.TypeChecker): ts.Node[] =>
  source.statements
    .filter(ts.isModuleDeclaration)
    .filter((node) => !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient))
    .map(({ name }) => name)
    .filter((name) => (checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.ValueModule);

/**
 * The type errors of a module. Given an exercise's `check`, the module must also export what that
 * asks for, and cannot switch the checker off.
 */
export function typeProblems(workspace: Workspace, code: string, check?: string): TypeProblem[] {
  if (code.length > MAX_CODE_LENGTH) return [{ message: tooLongMessage(code.length), start: 0, end: 0 }];
  const service = workspace.open(check === undefined ? code : withoutSuppressions(code), check);
  const program = service.getProgram();
  const source = program?.getSourceFile(MAIN_FILE);
  if (!program || !source) throw new Error("The compiler did not load the code.");

  const at = (message: string, start: number, end: number): TypeProblem => ({
    message: clip(message),
    line: source.getLineAndCharacterOfPosition(start).line + 1,
    start,
    end,
  });
  const fromDiagnostic = ({ messageText, start = 0, length = 0 }: ts.Diagnostic): TypeProblem =>
    at(ts.flattenDiagnosticMessageText(messageText, "\n"), start, start + length);

  // After a syntax error, the other errors are mostly its echoes.
  const syntactic = service.getSyntacticDiagnostics(MAIN_FILE);
  if (syntactic.length > 0) return syntactic.slice(0, MAX_PROBLEMS).map(fromDiagnostic);

  const semantic = [
    ...service.getSemanticDiagnostics(MAIN_FILE).slice(0, MAX_PROBLEMS).map(fromDiagnostic),
    ...namespacesWithValues(source, program.getTypeChecker()).map((name) =>
      at(NAMESPACE_ADVICE, name.getStart(), name.getEnd()),
    ),
  ].slice(0, MAX_PROBLEMS);
  if (check === undefined) return semantic;
  const signatures = mismatches(program, semantic.length === 0).map(({ message, node }) =>
    node ? at(message, node.getStart(), node.getEnd()) : { message, start: 0, end: 0 },
  );
  return [...semantic, ...signatures];
}
