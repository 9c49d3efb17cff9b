import { languages } from "monaco-editor/editor";
import type { Ask, Questions } from "../../compiler/protocol.ts";
import { rangeOf } from "./range.ts";

const { Class, Field, Function, Interface, Keyword, Method, Module, Value, Variable } =
  languages.CompletionItemKind;

const completionKinds: Readonly<Record<string, languages.CompletionItemKind>> = {
  class: Class,
  function: Function,
  interface: Interface,
  keyword: Keyword,
  method: Method,
  module: Module,
  property: Field,
  string: Value,
  type: Interface,
};

const brackets: languages.CharacterPair[] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

/** Gives Monaco hovers, completion and parameter hints from our compiler's worker. */
export function setUpLanguage(askCompiler: Ask): void {
  // The workbench reports a compiler that fails; a hover just has nothing to say.
  const quietly = <A>(answer: Promise<A>): Promise<A | undefined> => answer.catch(() => undefined);
  const origins = new WeakMap<object, Parameters<Questions["describeCompletion"]>>();

  languages.setLanguageConfiguration("typescript", {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets,
    autoClosingPairs: [...brackets, ['"', '"'] as const, ["`", "`"] as const].map(([open, close]) => ({
      open,
      close,
    })),
    wordPattern: /[\p{ID_Continue}$]+/gu,
  });

  languages.registerHoverProvider("typescript", {
    async provideHover(model, position) {
      const found = await quietly(askCompiler("hover", model.getValue(), model.getOffsetAt(position)));
      if (!found || model.isDisposed()) return undefined;
      const contents = [
        { value: `\`\`\`typescript\n${found.signature}\n\`\`\`` },
        { value: found.documentation },
      ];
      return { range: rangeOf(model, found.start, found.end), contents };
    },
  });

  languages.registerCompletionItemProvider("typescript", {
    triggerCharacters: [".", '"', "'"],
    async provideCompletionItems(model, position, { triggerCharacter }) {
      const [code, offset] = [model.getValue(), model.getOffsetAt(position)];
      const word = { start: offset - model.getWordUntilPosition(position).word.length, end: offset };
      const found = (await quietly(askCompiler("completions", code, offset))) ?? [];
      if (model.isDisposed()) return undefined;
      // Not every quote opens a string: after one that closes it, no name is wanted.
      const isQuote = triggerCharacter !== undefined && triggerCharacter !== ".";
      const wanted = found.filter(({ kind }) => !isQuote || kind === "string");
      const suggestions = wanted.map(
        ({ name, kind, sortText, text = name, span = word, from, edits = [] }) => {
          const item: languages.CompletionItem = {
            label: { label: text, description: from },
            filterText: name,
            insertText: text,
            kind: completionKinds[kind] ?? Variable,
            sortText,
            range: rangeOf(model, span.start, span.end),
            additionalTextEdits: edits.map(({ start, end, text }) => ({
              range: rangeOf(model, start, end),
              text,
            })),
          };
          origins.set(item, [code, offset, name, from]);
          return item;
        },
      );
      return { suggestions };
    },
    async resolveCompletionItem(item) {
      const origin = origins.get(item);
      const found = origin && (await quietly(askCompiler("describeCompletion", ...origin)));
      return found
        ? { ...item, detail: found.signature, documentation: { value: found.documentation } }
        : item;
    },
  });

  languages.registerSignatureHelpProvider("typescript", {
    signatureHelpTriggerCharacters: ["(", ","],
    signatureHelpRetriggerCharacters: [")"],
    async provideSignatureHelp(model, position) {
      const found = await quietly(
        askCompiler("parameterHints", model.getValue(), model.getOffsetAt(position)),
      );
      if (!found) return undefined;
      const signatures = found.signatures.map(({ signature, documentation, parameters }) => ({
        label: signature,
        documentation: { value: documentation },
        parameters: parameters.map(({ start, end }): languages.ParameterInformation => ({
          label: [start, end],
        })),
      }));
      return { value: { ...found, signatures }, dispose: () => undefined };
    },
  });
}
