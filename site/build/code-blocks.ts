import type { ShikiTransformer } from "shiki";
import { formerFingerprint, isExample } from "../../src/course/code-blocks.ts";
import { isSignaturesOnly, shownHaskell } from "../../src/course/haskell-block.ts";
import { splitExample, type StatedOutput } from "../../src/course/stated-output.ts";
import { themes } from "../editor/themes.ts";

type Element = Parameters<NonNullable<ShikiTransformer["pre"]>>[0];

const node = (
  tagName: string,
  properties: Element["properties"],
  children: Element["children"],
): Element => ({
  type: "element",
  tagName,
  properties,
  children,
});

const statedOutputs = new WeakMap<object, readonly StatedOutput[]>();

/** The same markup as `annotate` in site/editor/listing.ts makes after a run. */
function noteFor(stated: readonly StatedOutput[], line: number): Element[] {
  const texts = stated.filter((output) => output.line === line).map((output) => output.text);
  if (texts.length === 0) return [];
  return [node("span", { className: ["note", "stated"] }, [{ type: "text", value: texts.join("\n") }])];
}

const examples: ShikiTransformer = {
  name: "lawful:examples",
  preprocess(source, { lang, meta }) {
    if (!isExample(lang, meta?.__raw)) return source;
    const { code, stated } = splitExample(source);
    statedOutputs.set(this.meta, stated);
    return code;
  },
  code(code) {
    const stated = statedOutputs.get(this.meta) ?? [];
    let line = 0;
    code.children = code.children.flatMap((child): Element["children"] =>
      child.type === "element" ? [child, ...noteFor(stated, ++line)] : [child],
    );
  },
  root(root) {
    if (statedOutputs.has(this.meta)) {
      const dataWas = formerFingerprint(this.options.meta?.__raw);
      root.children = [
        node("div", { className: ["workbench", "not-content"], dataExample: "", dataWas }, [
          node("div", { className: ["code-area"] }, [this.pre]),
          node("div", { className: ["toolbar"] }, []),
          node("div", { dataResult: "", role: "status", ariaLive: "polite" }, []),
        ]),
      ];
    }
  },
};

const haskell: ShikiTransformer = {
  name: "lawful:haskell",
  preprocess: (source, { lang }) => (lang === "haskell" ? shownHaskell(source) : source),
  pre(pre) {
    if (isSignaturesOnly(this.options.meta?.__raw)) pre.properties.dataSignaturesOnly = "";
  },
};

export const shikiConfig = {
  themes,
  defaultColor: false as const,
  wrap: null,
  transformers: [examples, haskell],
};
