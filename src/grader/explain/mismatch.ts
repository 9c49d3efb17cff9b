// Finds the smallest expression that has the wrong type. TypeScript often blames the whole function or call round it.
import ts from "typescript";
import type { Edit } from "../types/type-problem.ts";
import { disagreements, type Pair } from "./disagreement.ts";
import { replace } from "./edits.ts";
import { clears, cures, type Fault, subjectOf } from "./fault.ts";
import type { Scene } from "./scene.ts";
import { declarationAt } from "./scope.ts";
import {
  arityOf,
  casesOf,
  fieldOf,
  fits,
  isNothingAtAll,
  isVague,
  itemsOf,
  parameterTypes,
  plain,
  signatureOf,
  tagOf,
  typeOf,
} from "./shapes.ts";
import {
  ancestors,
  armsOf,
  bare,
  contains,
  isCallOf,
  isLambda,
  isRoutine,
  passedTo,
  resultsOf,
  type Routine,
} from "./tree.ts";

interface Site extends Pair {
  readonly node: ts.Expression | Routine;
}

/** An expression, the type that its place needs, and the type that it has. */
export interface Mismatch extends Site {
  readonly fault: Fault;
  /** Whether this is the value of a constant that is blamed elsewhere. It may be right for its other uses. */
  readonly isDefinition?: boolean;
  /** Whether edits end the fault and bring no other, leaving aside other expressions that share the blame. */
  readonly curedBy: (edits: readonly Edit[]) => boolean;
  /** Whether they also end every fault round it. */
  readonly clearedBy: (edits: readonly Edit[]) => boolean;
}

export const MISMATCH_CODES = [2322, 2345, 2353, 2559, 2560, 2561, 2719, 2739, 2740, 2741, 2769, 2820, 4104];

const masked = (node: ts.Node): Edit => replace(node, "(undefined as never)");

/** What a function must return, if nothing is wrong with its parameters. */
function resultNeeded(scene: Scene, routine: Routine, needed: ts.Type): ts.Type | undefined {
  const wanted = signatureOf(needed);
  const own = scene.checker.getSignatureFromDeclaration(routine);
  if (!wanted || !own || routine.type || routine.asteriskToken || routine.typeParameters) return undefined;
  if (arityOf(own) > wanted.parameters.length) return undefined;
  const offered = parameterTypes(scene, wanted);
  const agree = parameterTypes(scene, own).every((type, index) => {
    const given = offered[index];
    return !routine.parameters[index]?.type || !given || isVague(given) || fits(scene, given, type);
  });
  // A curried function where all the arguments come at once is wrong as a whole.
  const isCurried =
    own.parameters.length < arityOf(wanted) &&
    resultsOf(routine).some(isLambda) &&
    !signatureOf(wanted.getReturnType());
  return agree && !isCurried ? wanted.getReturnType() : undefined;
}

/** The expressions directly inside one whose types follow from its own. */
function partsOf(scene: Scene, { node, needed, got }: Site): [Site["node"], ts.Type | undefined][] {
  if (isRoutine(node)) return resultsOf(node).map((result) => [result, resultNeeded(scene, node, needed)]);
  if (ts.isConditionalExpression(node)) return armsOf(node).map((arm) => [arm, needed]);
  if (ts.isArrayLiteralExpression(node)) {
    const items = itemsOf(scene, needed) ?? [];
    const isList = scene.checker.isArrayType(needed);
    if (!isList && (items.length !== node.elements.length || node.elements.some(ts.isSpreadElement)))
      return [];
    return node.elements.map((item, index) => [
      item,
      ts.isSpreadElement(item) ? undefined : items[isList ? 0 : index],
    ]);
  }
  if (!ts.isObjectLiteralExpression(node)) return [];
  const cases = casesOf(needed.getNonNullableType());
  const shape =
    cases.length === 1 ? cases[0] : cases.find((part) => tagOf(scene, part) === tagOf(scene, got));
  return node.properties.flatMap((field): [Site["node"], ts.Type | undefined][] => {
    const value = ts.isPropertyAssignment(field)
      ? field.initializer
      : ts.isShorthandPropertyAssignment(field)
        ? field.name
        : field;
    if (!field.name || !shape || !(ts.isExpression(value) || isRoutine(value))) return [];
    return [[value, fieldOf(scene, shape, field.name.getText())]];
  });
}

/** An optional field or argument that is given must be of its own type, so the `undefined` is only noise. */
function required(type: ts.Type): ts.Type {
  const isAbsence = (part: ts.Type): boolean =>
    (part.isIntersection() ? part.types : [part]).some(isNothingAtAll);
  const [only, other] = casesOf(type).filter((part) => !isAbsence(part));
  return only && !other ? only : type;
}

function siteAt(scene: Scene, given: Site["node"], needed: ts.Type | undefined): Site[] {
  const node = ts.isExpression(given) ? bare(given) : given;
  const got = typeOf(scene, node);
  return needed && !fits(scene, got, needed) ? [{ node, needed: required(plain(needed)), got }] : [];
}

function leavesOf(scene: Scene, site: Site): Site[] {
  const parts = partsOf(scene, site).flatMap(([node, needed]) => siteAt(scene, node, needed));
  return parts.length > 0 ? parts.flatMap((part) => leavesOf(scene, part)) : [site];
}

/** In `Just(x)` or `fmap((a) => x, fa)`, the `x` that gave a generic call its wrong type. */
function carriersOf(scene: Scene, site: Site): Site[] {
  const { node } = site;
  if (
    !ts.isCallExpression(node) ||
    node.typeArguments ||
    !signatureOf(typeOf(scene, node.expression))?.typeParameters
  )
    return [];
  const pairs = disagreements(scene, site).filter(({ needed }) => !isVague(needed));
  return node.arguments
    .flatMap((argument) => (isLambda(argument) && !argument.type ? resultsOf(argument) : [argument]))
    .flatMap(armsOf)
    .flatMap((carrier) => {
      const type = typeOf(scene, carrier);
      const pair = pairs.findLast(
        ({ got, needed }) => !isVague(got) && fits(scene, type, got) && !fits(scene, type, needed),
      );
      return pair ? siteAt(scene, carrier, pair.needed) : [];
    });
}

function trace(scene: Scene, fault: Fault, site: Site, others: readonly ts.Node[]): Mismatch[] {
  const [leaf = site, ...rest] = leavesOf(scene, site);
  const aside = [...others, ...rest.map(({ node }) => node).filter(ts.isExpression)];
  const withMasks = (edits: readonly Edit[]): Edit[] => [
    ...edits,
    ...aside
      .filter((node) => !edits.some(({ start, end }) => start <= node.end && node.getStart() <= end))
      .map(masked),
  ];
  const mismatchAt = (at: Site): Mismatch => ({
    ...at,
    fault,
    curedBy: (edits) => cures(scene, fault, withMasks(edits)),
    clearedBy: (edits) => clears(scene, fault, withMasks(edits)),
  });
  const found = mismatchAt(leaf);

  // A carrier is to blame if the fault goes when it does. Where either of two would do, neither is.
  const carriers = carriersOf(scene, leaf);
  const args = ts.isCallExpression(leaf.node) ? leaf.node.arguments : [];
  const groups = args
    .map((argument) => carriers.filter(({ node }) => contains(argument, node)))
    .filter((group) => group.length > 0);
  const [[first, ...siblings] = [], rival] = groups.filter((group) =>
    found.curedBy(group.map(({ node }) => masked(node))),
  );
  const inner =
    first && !rival ? trace(scene, fault, first, [...aside, ...siblings.map(({ node }) => node)]) : [];
  return [...inner, found];
}

const traced = new WeakMap<Fault, readonly Mismatch[]>();

/** A fold's first value fixes the types in its step, so a fault there may be the first value's. */
function seedOf(scene: Scene, subject: ts.Node): Site[] {
  const fold = ancestors(subject).find((node) => isCallOf(node, "reduce", "reduceRight"));
  // A fold that is sound in itself, and only gives the wrong thing, is not the fault of its first value.
  const seed = fold === subject || fold?.typeArguments ? undefined : fold?.arguments[1];
  const needed = fold && seed && scene.checker.getContextualType(fold);
  return needed && !isVague(needed) ? siteAt(scene, seed, needed) : [];
}

/** An exported function with no return type is wrong where it returns, unless its parameters are. */
function resultsAsked(scene: Scene, subject: ts.Node, wanted: ts.Type): Site[] {
  const sites = isRoutine(subject)
    ? siteAt(scene, subject, wanted).flatMap((site) => leavesOf(scene, site))
    : [];
  return signatureOf(wanted)?.typeParameters ||
    sites.some(({ node, needed }) => isRoutine(node) || signatureOf(needed))
    ? []
    : sites;
}

function sitesOf(scene: Scene, fault: Fault): Site[] {
  const subject = subjectOf(fault);
  const isExtraField = [2353, 2561].includes(fault.code);
  const expression = isExtraField
    ? (ancestors(fault.node).find(ts.isObjectLiteralExpression) ?? subject)
    : ts.isMethodDeclaration(subject)
      ? subject.parent
      : subject;
  if (fault.asked && signatureOf(fault.asked.wanted)) return resultsAsked(scene, subject, fault.asked.wanted);
  if (!ts.isExpression(expression)) return [];
  if (fault.asked) return fault.asked.isLoose ? [] : siteAt(scene, expression, fault.asked.wanted);
  const at = (place: ts.Expression): Site[] => siteAt(scene, place, scene.checker.getContextualType(place));
  // TypeScript stops at the first argument that it refuses.
  const later = (passedTo(expression)?.arguments ?? [])
    .filter((other) => other.pos > expression.pos && !isLambda(other))
    .flatMap(at);
  // When inference fails, the function among the arguments is blamed first, though a value after it is the cause.
  const isEcho = signatureOf(typeOf(scene, expression)) && /\bunknown\b/.test(fault.text ?? "");
  const seed = seedOf(scene, expression);
  return seed.length > 0
    ? seed
    : isEcho && later.length > 0
      ? later
      : at(expression).flatMap((site) => [site, ...later]);
}

/** Where a constant has the wrong type, so has the expression that it was given. */
function definitionOf(scene: Scene, mismatch: Mismatch): Mismatch[] {
  const declaration = ts.isIdentifier(mismatch.node) ? declarationAt(scene, mismatch.node) : undefined;
  const isPlain =
    declaration?.getSourceFile() === scene.source &&
    ts.isVariableDeclaration(declaration) &&
    !declaration.type;
  return isPlain && declaration.initializer ? [{ ...mismatch, node: bare(declaration.initializer) }] : [];
}

/** The expression to blame for a fault, then the calls round it that it made wrong, then its definition. */
export function mismatchesOf(scene: Scene, fault: Fault): readonly Mismatch[] {
  if (!MISMATCH_CODES.includes(fault.code) && !fault.asked?.given) return [];
  const known = traced.get(fault);
  if (known) return known;
  const [site, ...others] = sitesOf(scene, fault);
  const found = site
    ? trace(
        scene,
        fault,
        site,
        others.map(({ node }) => node),
      )
    : [];
  const mismatches = [
    ...found,
    ...found
      .slice(0, 1)
      .flatMap((leaf) => definitionOf(scene, leaf).map((at) => ({ ...at, isDefinition: true }))),
  ];
  traced.set(fault, mismatches);
  return mismatches;
}
