import type { Call, Finding, Trace } from "../../src/grader/judgement.ts";
import { button, element } from "../dom.ts";
import { folded, outputRow } from "../workbench/result.ts";
import { adviceFrom, counted, extras } from "./parts.ts";

/** Deeper calls are not indented further, or a phone would have no room for them. */
const MAX_INDENT = 6;

/** The spaces between the columns are kept, though not drawn, so that the text is still the printed table. */
function tableRow(line: string): HTMLElement {
  const [, indent = "", name = "", gap = "", value = line] = /^( {4})(\S.*?)( {2,})([^]*)$/.exec(line) ?? [];
  return element(
    "div",
    { className: "cell" },
    `\n${indent}`,
    element("span", { className: "name" }, name),
    gap,
    element("span", { className: "value" }, name ? value : value.trim()),
  );
}

function callRow({ call, outcome, threw, depth }: Call): HTMLElement {
  const row = element(
    "li",
    {},
    `${call} `,
    element("span", { className: threw ? "bad" : "outcome" }, `${threw ? "threw" : "→"} ${outcome}`),
  );
  row.style.setProperty("--depth", String(Math.min(depth, MAX_INDENT)));
  return row;
}

function traceRows({ calls, omitted, printed }: Trace): HTMLElement[] {
  const caption = (text: string): HTMLElement => element("p", { className: "caption" }, text);
  return [
    ...(calls.length > 0 ? [element("ol", { className: "calls" }, ...calls.map(callRow))] : []),
    ...(omitted > 0 ? [caption(`… and ${counted(omitted, "more call")}`)] : []),
    ...(printed.length > 0 ? [caption("Printed for this input"), ...printed.map(outputRow)] : []),
  ];
}

/** How one check went. If it failed: the counterexample, the advice, and on request the calls that led there. */
export function findingCard(
  { name, holds, text, advice, trace }: Finding,
  tryInput?: (trial: string) => void,
): HTMLElement {
  const [title = "", ...table] = text.split(/\n(?= {4}\S)/);
  const label = title.slice(0, title.indexOf(`${name}: `) < 0 ? 0 : title.indexOf(name) + name.length + 1);
  const trial = trace?.trial;
  return element(
    "div",
    { className: `finding ${holds ? "held" : "broken"}` },
    element(
      "p",
      { className: "title" },
      element("span", { className: holds ? "good" : "bad" }, label),
      element("span", { className: "statement" }, title.slice(label.length)),
    ),
    ...(table.length > 0 ? [element("div", { className: "table" }, ...table.map(tableRow))] : []),
    ...adviceFrom(advice),
    ...extras(
      ...(trial && tryInput ? [button("Try this input", () => tryInput(trial))] : []),
      ...(trace ? folded("What your code did", traceRows(trace)) : []),
    ),
    "\n",
  );
}
