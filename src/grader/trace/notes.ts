// A function or a parser cannot be written out from its value, so the check is run again in a form
// that notes, for each value it makes, the code that made it and what that code could see.
import type { AnyNode } from "acorn";
import { parseModule } from "../compile.ts";
import { CHECK_FILE } from "../errors/stack.ts";
import { type Exports, type Library, loadModule } from "../module.ts";
import { freeNames, partsOf } from "./syntax.ts";
import { isReference } from "./write.ts";

export interface Note {
  readonly node: AnyNode;
  /** The variable that it was first kept in. */
  readonly name: string | undefined;
  /** Reads each name that the code uses. */
  readonly scope: Readonly<Record<string, () => unknown>>;
  readonly time: number;
}

export interface NotedCheck {
  readonly exports: Exports;
  readonly noteOn: (value: unknown) => Note | undefined;
  /** The value that a variable of this name was last given. */
  readonly named: (name: string) => unknown;
  /** A node's code, without its types or its indent. */
  readonly textOf: (node: AnyNode) => string;
  /** The modules that it imports. */
  readonly paths: readonly string[];
  /** The module behind each name such as the `P` of `import * as P`. */
  readonly namespaces: ReadonlyMap<string, string>;
}

export async function loadNoted(source: string, library: Library): Promise<NotedCheck> {
  const { code, program } = parseModule(source);
  const places: { readonly node: AnyNode; readonly name: string | undefined }[] = [];

  function noting(text: string, node: AnyNode, name: string | undefined): string {
    const scope = freeNames(node).map((free) => `${free}:()=>${free}`);
    return `__note(__now(),${text},${places.push({ node, name }) - 1},{${scope.join()}})`;
  }

  function rewrite(node: AnyNode, parent?: AnyNode): string {
    if (/^(Import|Chain)/.test(node.type)) return code.slice(node.start, node.end);
    let text = "";
    let copied = node.start;
    for (const part of partsOf(node)) {
      text += code.slice(copied, part.start) + rewrite(part, node);
      copied = part.end;
    }
    text += code.slice(copied, node.end);
    if (node.type === "FunctionDeclaration" && node.id)
      return `${text};${noting(node.id.name, node, node.id.name)};`;
    const id = parent?.type === "VariableDeclarator" ? parent.id : undefined;
    const isAlias = id && node.type === "MemberExpression";
    if (!isAlias && !/^(ArrowFunction|Call|Object)Expression$/.test(node.type)) return text;
    return noting(text, node, id?.type === "Identifier" ? id.name : undefined);
  }

  const notes = new WeakMap<object, Note>();
  const variables = new Map<string, unknown>();
  let time = 0;
  function note(started: number, value: unknown, index: number, scope: Note["scope"]): unknown {
    const place = places[index];
    if (place?.name) variables.set(place.name, value);
    // Inside a call, an arrow function no longer takes its variable's name.
    if (place?.name && place.node.type === "ArrowFunctionExpression")
      Object.defineProperty(value, "name", { value: place.name });
    // A value made within this expression takes it as its origin; one that only passed through does not.
    if (place && isReference(value) && (notes.get(value)?.time ?? started) >= started) {
      notes.set(value, { ...place, scope, time: started });
    }
    return value;
  }

  function textOf({ start, end }: AnyNode): string {
    const indent = code.slice(code.lastIndexOf("\n", start) + 1).search(/\S/);
    return code
      .slice(start, end)
      .replaceAll(/("(?:\\.|[^"\n])*"|'.*?'|`[^`]*`)|(?<=\S) +(?=[,;)\]])|\s+(?=\n)/g, "$1")
      .replaceAll(new RegExp(`\n {0,${indent}}`, "g"), "\n");
  }

  const imports = program.body.filter((node) => node.type === "ImportDeclaration");
  const globals = { __note: note, __now: () => ++time };
  return {
    exports: await loadModule(rewrite(program), { fileName: CHECK_FILE, library, globals }),
    noteOn: (value) => (isReference(value) ? notes.get(value) : undefined),
    named: (name) => variables.get(name),
    textOf,
    paths: imports.map(({ source }) => String(source.value)),
    namespaces: new Map(
      imports.flatMap(({ source, specifiers }) =>
        specifiers
          .filter(({ type }) => type === "ImportNamespaceSpecifier")
          .map(({ local }) => [local.name, String(source.value)]),
      ),
    ),
  };
}
