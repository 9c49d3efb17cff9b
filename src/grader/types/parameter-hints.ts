import ts from "typescript";
import { type Description, prose } from "./assist.ts";
import type { Span } from "./type-problem.ts";
import { MAIN_FILE, type Workspace } from "./workspace.ts";

/** One way to call a function. `parameters` are places in its `signature`. */
export interface Signature extends Description {
  readonly parameters: readonly Span[];
}

export interface ParameterHints {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

/** The call whose arguments start at `offset`. */
const callAt = (node: ts.Node, offset: number): ts.CallExpression | undefined =>
  ts.isCallExpression(node) && node.arguments.pos === offset
    ? node
    : node.forEachChild((child) =>
        child.pos <= offset && offset <= child.end ? callAt(child, offset) : undefined,
      );

/** As it is declared, with its type parameters: TypeScript's own hint has `unknown` for each that is not yet inferred. */
function writeSignature(
  checker: ts.TypeChecker,
  callee: string,
  declared: ts.Signature,
): Omit<Signature, "documentation"> {
  const write = (type: ts.Type): string =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope);
  const variables = declared.typeParameters?.map(write).join(", ");
  let signature = `${callee}${variables ? `<${variables}>` : ""}(`;
  const parameters = declared.parameters.map((parameter, index) => {
    const node = parameter.declarations?.find(ts.isParameter);
    const name = `${node?.dotDotDotToken ? "..." : ""}${node?.name.getText() ?? parameter.name}`;
    const isOptional = node !== undefined && checker.isOptionalParameter(node);
    if (index > 0) signature += ", ";
    const start = signature.length;
    signature += `${name}${isOptional ? "?" : ""}: ${write(checker.getTypeOfSymbol(parameter))}`;
    return { start, end: signature.length };
  });
  return { signature: `${signature}): ${write(declared.getReturnType())}`, parameters };
}

/** The parameters of the call whose arguments are being written. */
export function parameterHints(
  workspace: Workspace,
  code: string,
  offset: number,
): ParameterHints | undefined {
  const service = workspace.open(code);
  const help = service.getSignatureHelpItems(MAIN_FILE, offset, undefined);
  const program = service.getProgram();
  const source = program?.getSourceFile(MAIN_FILE);
  const call = help && source && callAt(source, help.applicableSpan.start);
  if (!help || !program || !call) return undefined;

  const checker = program.getTypeChecker();
  const { expression } = call;
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  const signatures = checker
    .getTypeAtLocation(expression)
    .getNonNullableType()
    .getCallSignatures()
    .map((declared) => {
      // A method of a dictionary is a property, whose doc comment is on its name.
      const comment =
        prose(declared.getDocumentationComment(checker)) ||
        prose(checker.getSymbolAtLocation(name)?.getDocumentationComment(checker));
      // Only the first paragraph, since the hint stays over the code while the arguments are typed.
      const [documentation = ""] = comment.split("\n\n");
      return { ...writeSignature(checker, ts.isIdentifier(name) ? name.text : "", declared), documentation };
    });
  if (signatures.length === 0) return undefined;
  const activeSignature = Math.min(help.selectedItemIndex, signatures.length - 1);
  return { signatures, activeSignature, activeParameter: help.argumentIndex };
}
