import ts from "typescript";
import { type Asked, unmet } from "../types/signature.ts";
import type { Edit, Span } from "../types/type-problem.ts";
import { offsetBefore } from "./edits.ts";
import type { Scene } from "./scene.ts";
import { isRoutine, nodeAt, spanOf, within } from "./tree.ts";

/** One reason why code does not compile, before it is put into words. */
export interface Fault extends Span {
  readonly kind: "syntax" | "type" | "namespace" | "export";
  /** TypeScript's number for it, or 0 if it is the grader's own. */
  readonly code: number;
  /** TypeScript's words for it. */
  readonly text: string | undefined;
  readonly node: ts.Node;
  readonly asked?: Asked;
}

/** Sucrase drops a namespace as if it held only types, so its values would be missing when the code runs. */
const namespacesWithValues = ({ source, checker }: Scene): ts.Node[] =>
  source.statements
    .filter(ts.isModuleDeclaration)
    .filter((node) => !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient))
    .map(({ name }) => name)
    .filter((name) => (checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.ValueModule);

const fromDiagnostic =
  ({ source }: Scene, kind: Fault["kind"]) =>
  ({ code, messageText, start = 0, length = 0 }: ts.Diagnostic): Fault => {
    const span = { start, end: start + length };
    return {
      ...span,
      kind,
      code,
      text: ts.flattenDiagnosticMessageText(messageText, "\n"),
      node: nodeAt(source, span),
    };
  };

export const syntaxFaults = (scene: Scene): Fault[] =>
  scene.program.getSyntacticDiagnostics(scene.source).map(fromDiagnostic(scene, "syntax"));

function find(scene: Scene): Fault[] {
  // After a syntax error, the other errors are mostly its echoes.
  const syntactic = syntaxFaults(scene);
  if (syntactic.length > 0) return syntactic;
  const own = (kind: Fault["kind"], node: ts.Node | undefined): Fault => ({
    ...(node ? spanOf(node) : { start: 0, end: 0 }),
    kind,
    code: 0,
    text: undefined,
    node: node ?? scene.source,
  });
  const semantic = [
    ...scene.program.getSemanticDiagnostics(scene.source).map(fromDiagnostic(scene, "type")),
    ...namespacesWithValues(scene).map((name) => own("namespace", name)),
  ];
  if (scene.check === undefined) return semantic;
  return [
    ...semantic,
    ...unmet(scene.program, semantic.length === 0).map((asked) => ({ ...own("export", asked.node), asked })),
  ];
}

const found = new WeakMap<Scene, readonly Fault[]>();

/** Everything that keeps code from compiling. This alone decides a verdict; the rest of this folder only words it. */
export function faultsOf(scene: Scene): readonly Fault[] {
  const faults = found.get(scene) ?? find(scene);
  found.set(scene, faults);
  return faults;
}

/** What a fault is about. TypeScript marks `return`, or a name, for a fault in the value that goes with it. */
export function subjectOf({ node, code }: Fault): ts.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ?? node;
  if (!parent) return node;
  if ((ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent)) && parent.name === node)
    return parent.initializer ?? node;
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (isAssigned && code !== 2304) return parent.right;
  return isRoutine(parent) && (parent.name === node || parent.type === node) ? parent : node;
}

/** The faults that edits leave, or `undefined` if they bring a new one or cannot be tried. */
export function faultsLeft(scene: Scene, edits: readonly Edit[]): Fault[] | undefined {
  const variant = scene.variant(edits);
  if (!variant) return undefined;
  const before = faultsOf(scene);
  const left = [];
  for (const { code, start, node, asked } of faultsOf(variant)) {
    const was = offsetBefore(start, edits);
    const isMoved = (fault: Fault): boolean =>
      was === undefined &&
      edits.some((edit) => within(fault, edit)) &&
      fault.node.getText() === node.getText();
    const same = before.find((fault) =>
      asked
        ? fault.asked?.name === asked.name
        : fault.code === code && (fault.start === was || isMoved(fault)),
    );
    if (!same) return undefined;
    left.push(same);
  }
  return left;
}

/** Whether edits end this fault and bring no other. */
export const cures = (scene: Scene, fault: Fault, edits: readonly Edit[]): boolean =>
  faultsLeft(scene, edits)?.includes(fault) === false;

/** Whether they also end every fault round it, which is what a guess has to do to be believed. */
export function clears(scene: Scene, fault: Fault, edits: readonly Edit[]): boolean {
  const isRound = (other: Fault): boolean =>
    other === fault || (other.node !== scene.source && within(fault, spanOf(subjectOf(other))));
  return faultsLeft(scene, edits)?.some(isRound) === false;
}

export const isUnknownName = ({ code, node }: Fault): boolean =>
  [2304, 2552, 18004, 2662, 2663, 2580, 2581, 2582, 2584, 2591, 2592, 2593].includes(code) &&
  ts.isIdentifier(node);
