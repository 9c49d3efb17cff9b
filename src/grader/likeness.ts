// What is left of code without its names, spacing, comments and types.
import type { AnyNode } from "acorn";
import { parseModule } from "./compile.ts";
import { boundBy, partsOf } from "./trace/syntax.ts";
import { withoutTrial } from "./trial.ts";

export interface Likeness {
  /** The same for code that differs only in names, spacing, comments and types. The code cannot be read from it. */
  readonly fingerprint: string;
  /** How many pieces of syntax it has that the starter does not. A line of code has about six. */
  readonly added: number;
}

type Scope = (name: string) => string;

/** Fields that tell two nodes of one type apart. */
const DETAILS = ["operator", "computed", "optional", "generator", "async", "delegate"];

function labelOf(node: AnyNode): string {
  if (node.type === "Literal") return typeof node.value === "string" ? `"${node.value}` : `=${node.value}`;
  if (node.type === "TemplateElement") return `"${node.value.cooked}`;
  const key = "key" in node ? node.key : "property" in node ? node.property : undefined;
  const member = key && "name" in key && !Reflect.get(node, "computed") ? key.name : "";
  return [node.type, member, ...DETAILS.map((field) => Reflect.get(node, field) || "")].join();
}

/** The syntax tree in order. A name that the code declares is a number, and "" closes a node. */
function piecesOf(source: string): string[] {
  const { program } = parseModule(withoutTrial(source));
  const pieces: string[] = [];
  let declared = 0;

  function visit(node: AnyNode, outer: Scope): void {
    if (node.type === "Identifier") return void pieces.push(outer(node.name));
    const own = new Map(boundBy(node).map((name) => [name, `#${declared++}`]));
    const scope: Scope = own.size > 0 ? (name) => own.get(name) ?? outer(name) : outer;
    const parts = partsOf(node);
    // Braces round one statement are a matter of layout.
    const isShown = node.type !== "BlockStatement" || parts.length !== 1;
    if (isShown) pieces.push(labelOf(node));
    for (const part of parts) visit(part, scope);
    if (isShown) pieces.push("");
  }

  const imported = new Map<string, string>();
  const body = program.body.flatMap((node) => {
    if (node.type === "ExportNamedDeclaration") return node.declaration ?? [];
    // An expression at the top is the learner trying something out.
    if (node.type === "ExpressionStatement" || node.type === "EmptyStatement") return [];
    if (node.type !== "ImportDeclaration") return node;
    for (const it of node.specifiers)
      imported.set(it.local.name, "imported" in it && "name" in it.imported ? it.imported.name : "*");
    return [];
  });
  visit({ ...program, body }, (name) => imported.get(name) ?? name);
  return pieces;
}

/** Each piece with the two before it, so that one counts as the starter's only in the same setting. */
const runsOf = (pieces: readonly string[]): string[] =>
  pieces
    .filter(Boolean)
    .map((piece) => piece.replace(/^#\d+/, "#"))
    .map((piece, index, all) => [all[index - 2], all[index - 1], piece].join());

/** FNV-1a, in 64 bits. */
function hash(text: string): string {
  let state = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    state = BigInt.asUintN(64, (state ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return state.toString(36);
}

/** It gives nothing for code that does not parse. Parsing can take long, so learners' code belongs in the sandbox. */
export function likenessOf(code: string, starter: string): Likeness | undefined {
  try {
    const pieces = piecesOf(code);
    const given = new Map<string, number>();
    for (const run of runsOf(piecesOf(starter))) given.set(run, (given.get(run) ?? 0) + 1);
    let added = 0;
    for (const run of runsOf(pieces)) {
      const left = given.get(run) ?? 0;
      if (left > 0) given.set(run, left - 1);
      else added++;
    }
    return { fingerprint: hash(JSON.stringify(pieces)), added };
  } catch {
    return undefined;
  }
}
