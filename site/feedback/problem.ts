import type { Problem } from "../../src/grader/problem.ts";
import type { Fix, Hole, InScope, Span, TypeProblem } from "../../src/grader/types/type-problem.ts";
import { button, element } from "../dom.ts";
import { folded, problemRow } from "../workbench/result.ts";
import { type Diagnosis, severityOf } from "./diagnosis.ts";
import { excerptOf } from "./excerpt.ts";
import { adviceFrom, counted, extras, prose } from "./parts.ts";

/** More names than this are folded away. */
const SHORT_SCOPE = 4;

/** Applies a fix that was worked out for `code`. */
export type ApplyFix = (fix: Fix, code: string) => void;

function ownLine(code: string, line: number | undefined, place?: Span): HTMLElement[] {
  const excerpt = line === undefined ? undefined : excerptOf(code, line, place);
  if (!excerpt) return [];
  const { before, marked, after } = excerpt;
  const mark = marked === undefined ? "" : element("mark", {}, marked);
  return [element("code", { className: "excerpt" }, before, mark, after)];
}

const names = (all: readonly InScope[]): HTMLElement =>
  element(
    "ul",
    { className: "names" },
    ...all.map(({ name, type }) => element("li", {}, element("b", {}, name), `: ${type}`)),
  );

const titled = (title: string, all: readonly InScope[]): HTMLElement[] =>
  all.length === 0 ? [] : [element("div", {}, element("p", { className: "caption" }, title), names(all))];

const holeParts = ({ fits, scope }: Hole): HTMLElement[] => [
  ...titled("Ways to get there", fits),
  ...(scope.length > SHORT_SCOPE
    ? folded(`${scope.length} names in scope`, [names(scope)])
    : titled("In scope", scope)),
];

function card(problem: TypeProblem, diagnosis: Diagnosis, applyFix: ApplyFix | undefined): HTMLElement {
  const { line, message, advice, fix, hole } = problem;
  const where = line === undefined ? "" : element("b", { className: "where" }, `Line ${line}: `);
  const cure = [
    ...adviceFrom(advice),
    ...(fix && applyFix ? [button(fix.label, () => applyFix(fix, diagnosis.code), "fix")] : []),
  ];
  return element(
    "div",
    { className: `problem diagnosed ${severityOf(problem, diagnosis)}-card` },
    element("p", { className: "message" }, where, ...prose(message)),
    ...ownLine(diagnosis.code, line, problem),
    ...(cure.length > 0 ? [element("div", { className: "cure" }, ...cure)] : []),
    ...(hole ? holeParts(hole) : []),
  );
}

const originalOf = ({ original, hole }: TypeProblem): HTMLElement[] =>
  original && !hole ? folded("What TypeScript says", [element("samp", {}, original)]) : [];

/** The first problem, then folds for TypeScript's own words, the other problems and anything in `more`. */
export function diagnosisRows(
  diagnosis: Diagnosis,
  applyFix?: ApplyFix,
  more: readonly HTMLElement[] = [],
): HTMLElement[] {
  const [first, ...others] = diagnosis.problems;
  if (!first) return extras(...more);
  const rest = others.flatMap((other) => [card(other, diagnosis, applyFix), ...originalOf(other)]);
  return [
    card(first, diagnosis, applyFix),
    ...extras(...originalOf(first), ...folded(counted(others.length, "more problem"), rest), ...more),
  ];
}

/** What ended a run of `code`. */
export const crashCard = (problem: Problem, code: string): HTMLElement =>
  element(
    "div",
    { className: "problem error-card" },
    problemRow(problem),
    ...ownLine(code, problem.line),
    ...adviceFrom(problem.advice),
  );
