import ts from "typescript";
import { withImports } from "./auto-import.ts";
import type { Edit, Span } from "./type-problem.ts";
import { MAIN_FILE, type Workspace } from "./workspace.ts";

/** A declaration as TypeScript code, with its doc comment as Markdown. */
export interface Description {
  readonly signature: string;
  readonly documentation: string;
}

export interface Hover extends Description {
  readonly start: number;
  readonly end: number;
}

export interface Completion {
  readonly name: string;
  /** TypeScript's word for what it is, such as "const" or "method". */
  readonly kind: string;
  readonly sortText: string;
  /** What to write, if that is more than the name: `P.many`. */
  readonly text?: string;
  /** What it replaces, if that is not the word being typed: the inside of a string. */
  readonly span?: Span | undefined;
  /** The import path of a name that is not yet in scope. */
  readonly from?: string;
  /** The edits that import it. */
  readonly edits?: readonly Edit[];
}

const spanOf = (span: ts.TextSpan): Span => ({ start: span.start, end: ts.textSpanEnd(span) });

const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``;

/** `{@link Functor}` arrives in parts; only the name is kept. */
export const prose = (parts: readonly ts.SymbolDisplayPart[] = []): string =>
  parts
    .filter(({ kind }) => kind !== "link")
    .map(({ kind, text }) => (kind.startsWith("link") ? `\`${text.trim()}\`` : text))
    .join("");

function tagAsMarkdown({ name, text }: ts.JSDocTagInfo): string {
  if (name === "haskell") return fenced("haskell", ts.displayPartsToString(text));
  if (name === "example") return fenced("typescript", ts.displayPartsToString(text));
  return `*${name}* ${prose(text)}`;
}

const describe = ({
  displayParts,
  documentation,
  tags = [],
}: ts.QuickInfo | ts.CompletionEntryDetails): Description => ({
  signature: ts.displayPartsToString(displayParts),
  documentation: [prose(documentation), ...tags.map(tagAsMarkdown)].join("\n\n"),
});

export function hover(workspace: Workspace, code: string, offset: number): Hover | undefined {
  const info = workspace.open(code).getQuickInfoAtPosition(MAIN_FILE, offset);
  return info && { ...describe(info), ...spanOf(info.textSpan) };
}

export function completions(workspace: Workspace, code: string, offset: number): Completion[] {
  const service = workspace.open(code);
  const found = service.getCompletionsAtPosition(MAIN_FILE, offset, undefined);
  const source = service.getProgram()?.getSourceFile(MAIN_FILE);
  if (!found || !source) return [];
  const inScope = found.entries.map(({ name, kind, sortText, replacementSpan }) => ({
    name,
    kind,
    sortText,
    span: replacementSpan && spanOf(replacementSpan),
  }));
  if (found.isMemberCompletion) return inScope;
  const word = code.slice(found.optionalReplacementSpan?.start ?? offset, offset);
  return withImports(workspace, source, word, inScope);
}

/** `from` is the import path of a name that is not yet in scope. */
export function describeCompletion(
  workspace: Workspace,
  code: string,
  offset: number,
  name: string,
  from?: string,
): Description | undefined {
  if (from !== undefined) {
    const start = "import { ";
    return hover(workspace, `${start}${name} } from "${from}";`, start.length);
  }
  const service = workspace.open(code);
  const details = service.getCompletionEntryDetails(
    MAIN_FILE,
    offset,
    name,
    undefined,
    undefined,
    undefined,
    undefined,
  );
  return details && describe(details);
}
