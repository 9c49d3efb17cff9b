import { equals, show } from "../../core/index.ts";
import { describeFunction } from "../../core/internal/inspect.ts";
import { tableOf } from "../../laws/internal/generated-function.ts";
import { itemsOf } from "../advice/difference.ts";
import { generatedCode } from "./generated.ts";
import type { LibraryExport } from "./library-names.ts";
import type { Note } from "./notes.ts";
import type { Replay, Stage } from "./replay.ts";
import { freeNames } from "./syntax.ts";
import { isData, isOpaque, isReference, tagOf, writeParts } from "./write.ts";

/** The declarations that a trial needs. Each function throws if a value cannot be written down. */
export interface Script {
  /** `owner` is the dictionary that the value is a member of, if it is one. */
  readonly declare: (name: string, value: unknown, owner?: object) => void;
  /** Declares what some code of the check uses, and gives that code. */
  readonly quote: (text: string, node: Note["node"], scope: Note["scope"]) => string;
  readonly lines: () => readonly string[];
}

const holds = (scope: unknown, name: string, value: unknown): boolean =>
  isReference(scope) && name in scope && Object.is(Reflect.get(scope, name), value);

export function createScript({ check, names }: Stage, replay: Replay, freezes: boolean): Script {
  const { recorder, calls } = replay;
  const bound = new Map<string, unknown>();
  const imported = new Map<string, string[]>();
  const declarations: string[] = [];

  /** Whether the name is new. */
  function bind(name: string, value: unknown): boolean {
    const isNew = !bound.has(name);
    if (!isNew && !Object.is(bound.get(name), value)) throw new Error(`${name} has two meanings.`);
    bound.set(name, value);
    return isNew;
  }

  function fromLibrary({ from, name, value }: LibraryExport): string {
    if (bind(name, value)) imported.set(from, [...(imported.get(from) ?? []), name]);
    return name;
  }

  function isAnswer(value: unknown): boolean {
    const members =
      isReference(value) && !isOpaque(value) && !check.noteOn(value) ? Object.entries(value) : [];
    return members.length > 0 && members.every(([key, member]) => recorder.exports[key] === member);
  }

  function quote(text: string, node: Note["node"], scope: Note["scope"]): string {
    return freeNames(node).reduce((quoted, name) => {
      const value = scope[name]?.();
      // A check that takes the whole answer says `answer.fmap` or `answer[key]`, where the learner says `fmap`.
      if (isAnswer(value)) {
        const member = new RegExp(`\\b${name}(?:\\.|\\[(\\w+)\\])`, "g");
        return quoted.replaceAll(member, (_, key?: string) => (key ? String(scope[key]?.()) : ""));
      }
      declare(name, value);
      return quoted;
    }, text);
  }

  /** `Just(0)` for a value that the library's `Just` makes. */
  function constructed(value: object): string | undefined {
    const maker = names.named(tagOf(value) ?? "");
    if (typeof maker?.value !== "function") return undefined;
    const fields = Object.entries(value).flatMap(([key, field]) => (key === "tag" ? [] : [field]));
    if (fields.length !== maker.value.length && maker.name !== "Tree") return undefined;
    return equals(maker.value(...fields), value)
      ? `${fromLibrary(maker)}(${fields.map(write).join(", ")})`
      : undefined;
  }

  function write(value: unknown): string {
    if (!isReference(value)) return show(value);
    const found = names.holding(value);
    const note = check.noteOn(value);
    const own = recorder.nameOf(value);
    if (own && !own.includes("(")) return own;
    if (found) return fromLibrary(found);
    if (typeof value === "function" && describeFunction in value) {
      const table = tableOf(value, calls);
      const equalsName = (): string => fromLibrary({ from: "lawful", name: "equals", value: equals });
      return generatedCode(table.length > 0 ? table : [{ args: [], result: value() }], write, equalsName);
    }
    if (note && !isData(value)) {
      if (note.node.type !== "FunctionDeclaration" || !note.name)
        return quote(check.textOf(note.node), note.node, note.scope);
      declare(note.name, value);
      return note.name;
    }
    if (isOpaque(value)) {
      // A collection of the library's, such as a LazyList, but never one that the learner's code made.
      const maker = own ? undefined : names.named(tagOf(value) ?? "");
      const from = ["from", "fromList"].find((key) => key in Object(maker?.value));
      const items = from && itemsOf(value);
      if (!maker || !items) throw new Error("This value cannot be written down.");
      return `${fromLibrary(maker)}.${from}(${write(items)})`;
    }
    const text = constructed(value) ?? writeParts(value, write, { asCode: true });
    return freezes && Object.isFrozen(value) ? `Object.freeze(${text})` : text;
  }

  function declare(name: string, value: unknown, owner?: object): void {
    const found = names.holding(value);
    if (found?.name === name) return void fromLibrary(found);
    const isThere = [recorder.exports, globalThis].some((scope) => holds(scope, name, value));
    if (!bind(name, value) || isThere) return;
    // A part of the learner's own data is read from it, so that the trial follows their edits.
    const holder = owner ?? Object.values(recorder.exports).find((data) => holds(data, name, value));
    if (recorder.nameOf(holder)) return void declarations.push(`const { ${name} } = ${write(holder)};`);
    const path = check.namespaces.get(name);
    const note = check.noteOn(value);
    declarations.push(
      path
        ? `const ${name} = await import("${path}");`
        : note?.node.type === "FunctionDeclaration" && note.name === name
          ? quote(check.textOf(note.node), note.node, note.scope)
          : `const ${name} = ${write(value)};`,
    );
  }

  // Imported inside the trial's block, where no name can clash with the learner's own imports.
  const imports = (): string[] =>
    Array.from(imported, ([from, list]) => `const { ${list.sort().join(", ")} } = await import("${from}");`);

  return { declare, quote, lines: () => [...imports(), ...declarations] };
}
