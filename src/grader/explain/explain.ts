// Puts the faults of some code into the course's words, the likeliest cause first.
import type ts from "typescript";
import { clip } from "../limits.ts";
import { exportedNames } from "../types/imports.ts";
import type { Span, TypeProblem } from "../types/type-problem.ts";
import { type Fault, faultsLeft, faultsOf, isUnknownName, subjectOf } from "./fault.ts";
import { explainHole, isHole } from "./hole.ts";
import { MISMATCH_CODES } from "./mismatch.ts";
import { likeliestFirst } from "./rank.ts";
import { type Explanation, firstOf, type Rule, type Scan } from "./rule.ts";
import { CAUSES, DOUBTS, LAST_RESORTS, RULES, SUSPICIONS, SYNTAX_RULES } from "./rules/index.ts";
import type { Scene } from "./scene.ts";
import { ancestors, descendants, spanOf, within } from "./tree.ts";

const MAX_PROBLEMS = 20;

/** How many variants of the code may be compiled for each problem in turn. Later ones get only the last resorts. */
const ALLOWANCES = [40, 12, 12, 12];

/** A rule that throws has nothing to say. The fault is still reported, by a later rule or in TypeScript's words. */
export type OnRuleError = (error: unknown) => void;

function attempt<A>(action: () => A, onError: OnRuleError): A | undefined {
  try {
    return action();
  } catch (error) {
    onError(error);
    return undefined;
  }
}

const isNode = (place: ts.Node | Span): place is ts.Node => "pos" in place;
const placeOf = (place: ts.Node | Span): Span =>
  isNode(place) ? spanOf(place) : { start: place.start, end: place.end };

function problemOf(
  { source }: Scene,
  { at, message, advice, fix, hole }: Explanation,
  fault?: Fault,
): TypeProblem {
  const span = placeOf(at ?? fault ?? { start: 0, end: 0 });
  return {
    ...span,
    line:
      !at && fault?.node === source && fault.kind === "export"
        ? undefined
        : source.getLineAndCharacterOfPosition(span.start).line + 1,
    message: clip(message),
    advice: clip(advice),
    original: hole || fault?.text === undefined ? undefined : clip(fault.text),
    fix: fix && { label: fix.label, edits: fix.edits.map(({ start, end, text }) => ({ start, end, text })) },
    hole,
  };
}

function sightings(scene: Scene, root: ts.Node, scans: readonly Scan[], onError: OnRuleError): Explanation[] {
  return descendants(root).flatMap(
    (node) => firstOf(scans, (scan) => attempt(() => scan(node, scene), onError)) ?? [],
  );
}

/** Where one slip is made several times, one press mends them all. */
function withAllFixes(first: Explanation, all: readonly Explanation[]): Explanation {
  const edits = all.filter(({ message }) => message === first.message).flatMap(({ fix }) => fix?.edits ?? []);
  const distinct = new Map(edits.map((edit) => [JSON.stringify([edit.start, edit.end, edit.text]), edit]));
  return first.fix ? { ...first, fix: { ...first.fix, edits: [...distinct.values()] } } : first;
}

const isMissingImport = (scene: Scene, fault: Fault): boolean =>
  (isUnknownName(fault) || fault.code === 1361) && exportedNames(scene.workspace).has(fault.node.getText());

/** A change that leaves the expression round it wrong has only moved the fault, so it gets no button. */
function withCertainFix(scene: Scene, fault: Fault, explanation: Explanation): Explanation {
  if (!explanation.fix || !MISMATCH_CODES.includes(fault.code)) return explanation;
  scene.allow(1);
  const left = faultsLeft(scene, explanation.fix.edits) ?? [];
  const isRound = (other: Fault): boolean =>
    other !== fault && other.kind === "type" && within(fault, spanOf(subjectOf(other)));
  return left.some(isRound) ? { ...explanation, fix: undefined } : explanation;
}

export function explainFaults(scene: Scene, onError: OnRuleError): TypeProblem[] {
  const faults = faultsOf(scene);
  const by = (rules: readonly Rule[], fault: Fault): Explanation | undefined =>
    firstOf(rules, (rule) => attempt(() => rule(fault, scene), onError));
  const lastResort = (fault: Fault): Explanation =>
    by(LAST_RESORTS, fault) ?? { message: "The types do not fit here.", advice: "See what TypeScript says." };
  const [first] = faults;
  if (!first) return [];
  scene.allow(ALLOWANCES[0] ?? 0);
  if (first.kind === "syntax") return [problemOf(scene, by(SYNTAX_RULES, first) ?? lastResort(first), first)];

  const problems: TypeProblem[] = [];
  let waiting = likeliestFirst(faults.slice(0, 5 * MAX_PROBLEMS));
  /** What a certain cure would also end is only an echo, and is left out. */
  function report(explanation: Explanation, fault: Fault): void {
    problems.push(problemOf(scene, explanation, fault));
    scene.allow(1);
    const left = explanation.fix && attempt(() => faultsLeft(scene, explanation.fix?.edits ?? []), onError);
    waiting = waiting.filter((other) => other !== fault && (!left || left.includes(other)));
  }

  const [lead = first] = waiting;
  const statement = ancestors(lead.node).at(-2);
  const causes =
    statement && !isHole(lead) && lead.kind !== "namespace" && !isMissingImport(scene, lead)
      ? sightings(scene, statement, CAUSES, onError)
      : [];
  const [cause] = causes;
  if (cause) {
    const near = waiting.find((fault) => cause.at && within(fault, placeOf(cause.at))) ?? lead;
    report(withAllFixes(cause, causes), near);
  }

  for (let fault = waiting[0]; fault && problems.length < MAX_PROBLEMS; fault = waiting[0]) {
    const allowance = ALLOWANCES[problems.length] ?? 0;
    scene.allow(isHole(fault) ? Math.max(allowance, 2) : allowance);
    const explanation = by(allowance > 0 ? [explainHole, ...RULES] : [explainHole], fault);
    const rival =
      explanation?.fix || isHole(fault) || problems.length > 0 ? undefined : curedFromElsewhere(fault);
    if (rival) report(...rival);
    else report(explanation ? withCertainFix(scene, fault, explanation) : lastResort(fault), fault);
  }

  /** A later fault whose certain cure also ends this one is the real cause. */
  function curedFromElsewhere(fault: Fault): [Explanation, Fault] | undefined {
    return firstOf(waiting.slice(1, 3), (other) => {
      scene.allow(ALLOWANCES[1] ?? 0);
      const explanation = by(RULES, other);
      return explanation?.fix && faultsLeft(scene, explanation.fix.edits)?.includes(fault) === false
        ? [explanation, other]
        : undefined;
    });
  }

  return problems.filter(
    (problem, index) =>
      problems.findIndex(({ start, message }) => start === problem.start && message === problem.message) ===
      index,
  );
}

/** The top-level statements that a failed check speaks of, or all of them if it names none. */
function statementsIn({ source }: Scene, failure: string): readonly ts.Node[] {
  const words = new Set(failure.match(/[\w$]+/g));
  const named = source.statements.filter((statement) =>
    words.has(/^export (?:const|function) (\w+)/.exec(statement.getText())?.[1] ?? ""),
  );
  return named.length > 0 ? named : source.statements;
}

export function explainSuspicions(
  scene: Scene,
  failure: string | undefined,
  onError: OnRuleError,
): TypeProblem[] {
  const doubts =
    failure === undefined
      ? []
      : DOUBTS.flatMap((scan) =>
          statementsIn(scene, failure).flatMap((statement) => sightings(scene, statement, [scan], onError)),
        );
  const found = [...sightings(scene, scene.source, SUSPICIONS, onError), ...doubts].slice(0, MAX_PROBLEMS);
  return found.map((explanation) => problemOf(scene, withAllFixes(explanation, found)));
}
