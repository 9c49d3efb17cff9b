import { type ExpressionStatement, type Node, parse, type Program } from "acorn";
import { transform, type Transform } from "sucrase";
import { syntaxAdvice } from "./errors/syntax.ts";
import { MAX_CODE_LENGTH, tooLongMessage } from "./limits.ts";
import { ProblemError } from "./problem.ts";

/** The function that compiled code calls with the line and value of each top-level expression. */
export const ECHO = "__echo";

export interface Import {
  readonly from: string;
  readonly names: readonly string[];
  readonly line: number;
}

export interface Compiled {
  /** The body of an async function over `exports` and `require`, on the same lines as the source. */
  readonly body: string;
  readonly imports: readonly Import[];
}

const convert = (code: string, to: Transform): string =>
  transform(code, { transforms: [to], disableESTransforms: true }).code;

/** A module without its types, on the same lines, and its syntax tree. */
export function parseModule(source: string): { readonly code: string; readonly program: Program } {
  const code = convert(source, "typescript");
  // Sucrase lets through errors such as a name declared twice, and eval would not say on which line.
  return { code, program: parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true }) };
}

/** Sucrase and Acorn both end their messages with "(line:column)". */
function syntaxProblem(error: unknown): ProblemError {
  if (error instanceof RangeError) return new ProblemError("This code is nested too deeply to compile.");
  const message = error instanceof Error ? error.message : String(error);
  const place = /\s*\((\d+):\d+\)$/.exec(message);
  return new ProblemError(
    `Syntax error: ${message.slice(0, place?.index)}`,
    place ? Number(place[1]) : undefined,
    syntaxAdvice(message),
  );
}

const lineOf = (node: Node, edge: "start" | "end"): number => node.loc?.[edge].line ?? 1;

const isEchoed = (node: Program["body"][number]): node is ExpressionStatement =>
  node.type === "ExpressionStatement" &&
  node.directive !== "use strict" &&
  !["AssignmentExpression", "UpdateExpression"].includes(node.expression.type);

/** Text to put in place of a range of the code. It holds no line break that the range did not. */
type Edit = readonly [start: number, end: number, text: string];

function editsFor(code: string, node: Program["body"][number]): Edit[] {
  if (isEchoed(node)) {
    const expression = code.slice(node.start, node.end).replace(/;$/, "");
    return [[node.start, node.end, `;${ECHO}(${lineOf(node, "end")}, (${expression}));`]];
  }
  // A trial is a bare block, so that its names stay its own.
  if (node.type === "BlockStatement") return node.body.flatMap((inner) => editsFor(code, inner));
  if (node.type !== "ExportNamedDeclaration" || node.declaration?.type !== "VariableDeclaration") return [];
  // Sucrase loses the `b` of `export const a = 1, b = 2`, so each name gets a statement of its own.
  const { kind, declarations } = node.declaration;
  return declarations.slice(1).map(({ start }, index) => {
    const end = declarations[index]?.end ?? start;
    return [end, start, `;${code.slice(end, start).replaceAll(/[^\n]/g, "")}export ${kind} `];
  });
}

function edited(code: string, program: Program): string {
  let result = "";
  let copied = 0;
  for (const [start, end, text] of program.body.flatMap((node) => editsFor(code, node))) {
    result += code.slice(copied, start) + text;
    copied = end;
  }
  return result + code.slice(copied);
}

const importsOf = (program: Program): Import[] =>
  program.body
    .filter((node) => node.type === "ImportDeclaration")
    .map((node) => ({
      from: String(node.source.value),
      line: lineOf(node, "start"),
      names: node.specifiers.flatMap((specifier) => {
        if (specifier.type === "ImportNamespaceSpecifier") return [];
        if (specifier.type === "ImportDefaultSpecifier") return ["default"];
        return [
          specifier.imported.type === "Identifier"
            ? specifier.imported.name
            : String(specifier.imported.value),
        ];
      }),
    }));

/** Turns a TypeScript module into JavaScript without checking its types, so that it can run at once. */
export function compile(source: string): Compiled {
  if (source.length > MAX_CODE_LENGTH) throw new ProblemError(tooLongMessage(source.length));
  try {
    const { code, program } = parseModule(source);
    return { body: convert(edited(code, program), "imports"), imports: importsOf(program) };
  } catch (error) {
    throw syntaxProblem(error);
  }
}
