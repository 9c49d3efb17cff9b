import ts from "typescript";
import { askedType } from "../types/signature.ts";
import type { InScope } from "../types/type-problem.ts";
import { insert, replace } from "./edits.ts";
import { type Fault, faultsOf } from "./fault.ts";
import { buildersOf, type Candidate, reachable, thatApply, thatFit } from "./fits.ts";
import { mismatchesOf } from "./mismatch.ts";
import type { Explanation } from "./rule.ts";
import type { Scene } from "./scene.ts";
import { type Named, namesAt } from "./scope.ts";
import { isDictionary, isVague, layerOf, plain, resultOf, sameLayer, tagsOf, typeOf } from "./shapes.ts";
import { calledBy, descendants, passedTo, returnedFrom, routineAround, whole } from "./tree.ts";
import { a, aFound, code, listed, typeText } from "./words.ts";
import { writeNarrowed, writeType } from "./write-type.ts";

const MAX_FITS = 8;
const MAX_OF_EACH = 4;
const MAX_SCOPE = 12;

/** A `_` that nothing defines, or that is an ignored parameter and does not fit where it stands. */
export const isHole = ({ node, code }: Fault): boolean =>
  ts.isIdentifier(node) &&
  /^_+$/.test(node.text) &&
  [2304, 2552, 18004, 2322, 2345].includes(code) &&
  !ts.isTypeReferenceNode(node.parent) &&
  !(ts.isVariableDeclaration(node.parent) && node.parent.name === node);

/** What was learnt about a place by compiling the code with a stand-in there. */
export interface Probe {
  readonly scene: Scene;
  readonly node: ts.Node;
  readonly needed: ts.Type | undefined;
  /** With their types as narrowed there. */
  readonly names: readonly Named[];
}

/**
 * A stand-in must not steer inference. A `never` does, in `Just(_)`; a generic call is typed before the
 * arguments after it are seen, in `fmap(_, fa)`. So both are tried.
 */
const STAND_INS = ["$anything()", "$nothing"];
const DECLARED = "\n;declare function $anything<T>(): T; declare const $nothing: never;";

/** Where the code gives an export no type, the exercise does. */
function askedAt(scene: Scene, node: ts.Node): ts.Type | undefined {
  const { parent } = whole(node);
  if (ts.isVariableDeclaration(parent))
    return routineAround(parent) ? undefined : askedType(scene.program, parent.name.getText());
  const routine = returnedFrom(node);
  const type =
    routine &&
    (ts.isFunctionDeclaration(routine)
      ? askedType(scene.program, routine.name?.text ?? "")
      : askedAt(scene, routine));
  return type && resultOf(type);
}

/** In `fmap(Just, _)` nothing says what the layer holds, and the checker's word for that can be `never`. */
const isOpen = ({ scene, node }: Probe, needed: ts.Type): boolean =>
  passedTo(returnedFrom(node) ?? node) !== undefined && isVague(layerOf(scene, needed)?.inner ?? needed);

function probeWith(scene: Scene, node: ts.Node, standIn: string): Probe[] {
  const names = namesAt(scene, node).filter(({ name }) => !/^_+$/.test(name));
  const key = (at: ts.Node): string => (ts.isShorthandPropertyAssignment(at.parent) ? "_: " : "");
  const others = faultsOf(scene).filter(
    (fault) =>
      isHole(fault) && fault.node !== node && (fault.end <= node.getStart() || fault.start >= node.end),
  );
  const variant = scene.variant([
    replace(node, `${key(node)}(void [$nothing, ${names.map(({ name }) => name).join()}], ${standIn})`),
    ...others.map((other) => replace(other.node, key(other.node) + standIn)),
    insert(scene.code.length, DECLARED),
  ]);
  const list =
    variant &&
    descendants(variant.source)
      .filter(ts.isArrayLiteralExpression)
      .find((array) => ts.isVoidExpression(array.parent) && array.elements[0]?.getText() === "$nothing");
  const place = list?.parent.parent.parent;
  if (
    !variant ||
    !list ||
    !place ||
    !ts.isParenthesizedExpression(place) ||
    !ts.isBinaryExpression(place.expression)
  )
    return [];
  // In the order of the file, as the checker would, or a callback's parameters are typed too soon.
  faultsOf(variant);
  const inferred = standIn.endsWith(")")
    ? typeOf(variant, place.expression.right)
    : variant.checker.getContextualType(place);
  const needed = inferred && !isVague(inferred) ? inferred : askedAt(variant, place);
  const narrowed = namesAt(variant, place).flatMap((named) => {
    const mention = list.elements.slice(1).find((item) => item.getText() === named.name);
    return mention ? [{ ...named, type: typeOf(variant, mention) }] : [];
  });
  return [
    {
      scene: variant,
      node: place,
      needed: needed && !isVague(needed) ? plain(needed) : undefined,
      names: narrowed,
    },
  ];
}

/** What would be needed in place of a node, and what is in scope there. */
export function probe(scene: Scene, node: ts.Node): Probe | undefined {
  const vagueness = ({ scene, needed }: Probe): number =>
    needed
      ? writeType(scene, needed).split(/\b(?:never|any)\b/).length * 2 +
        writeType(scene, needed).split(/\bunknown\b/).length -
        3
      : Infinity;
  const probes: Probe[] = [];
  for (const standIn of STAND_INS)
    if (!probes.some((found) => vagueness(found) === 0)) probes.push(...probeWith(scene, node, standIn));
  return probes.reduce<Probe | undefined>(
    (best, found) => (!best || vagueness(found) < vagueness(best) ? found : best),
    undefined,
  );
}

function fitsOf(found: Probe, needed: ts.Type): InScope[] {
  const { scene, node, names } = found;
  const entry = ({ text, type }: Candidate): InScope => ({ name: text, type: typeText(scene, type) });
  const [own = [], imported = []] = [false, true].map((isImport) =>
    reachable(
      scene,
      names.filter((named) => named.isImport === isImport),
    ),
  );
  const built = buildersOf(scene, needed, node).map((text) => ({ text, type: needed }));
  const alike = isOpen(found, needed) ? own.filter(({ type }) => sameLayer(scene, type, needed)) : [];
  // Every other function of the library gives a number or a string somehow, so those are no clue.
  const library =
    layerOf(scene, needed) || tagsOf(scene, needed).length > 0 || isDictionary(scene, needed) ? imported : [];
  const candidates = [
    ...thatFit(scene, own, needed),
    ...alike,
    ...fewOfEach(thatApply(scene, own, needed)),
    ...built,
    ...fewOfEach(thatFit(scene, library, needed)),
    ...fewOfEach(thatApply(scene, library, needed)),
  ];
  return [...new Map(candidates.map((candidate) => [candidate.text, candidate])).values()]
    .slice(0, MAX_FITS)
    .map(entry);
}

/** So that one dictionary does not fill the list. */
function fewOfEach(candidates: readonly Candidate[]): Candidate[] {
  const ownerOf = ({ text }: Candidate): string | undefined => text.split(/[.(]/)[0];
  return candidates.filter(
    (candidate, index) =>
      candidates.slice(0, index).filter((other) => ownerOf(other) === ownerOf(candidate)).length <
      MAX_OF_EACH,
  );
}

/** Where the type of a hole does not follow from what is round it, its use may still say something. */
function unconstrained({ scene, node }: Probe): Pick<Explanation, "message" | "advice"> {
  const call = calledBy(node);
  const { parent } = whole(node);
  if (call) {
    const result = scene.checker.getContextualType(call);
    const takes =
      listed(
        call.arguments.map((argument) => aFound(scene, typeOf(scene, argument))),
        "and",
      ) || "no arguments";
    const gives = result && !isVague(result) ? ` and returns ${a(scene, result)}` : "";
    return {
      message: `This hole needs a function that takes ${takes}${gives}.`,
      advice: "Look for one among the names in scope.",
    };
  }
  if (ts.isIfStatement(parent) || ts.isConditionalExpression(parent) || ts.isWhileStatement(parent)) {
    return {
      message: "This hole needs a `boolean`.",
      advice: "Write the test here. The case of a tagged value is told by its `tag`.",
    };
  }
  const advice = ts.isVariableDeclaration(parent)
    ? `Give the variable a type, as in ${code(`const ${parent.name.getText()}: string = _`)}, and the hole will say what fits.`
    : "Fill it with one of the names in scope, or give the function round it a return type, and the hole will say what fits.";
  return { message: "Nothing round this hole fixes its type yet.", advice };
}

export function explainHole(fault: Fault, scene: Scene): Explanation | undefined {
  const node = isHole(fault)
    ? fault.node
    : mismatchesOf(scene, fault).find((mismatch) => mismatch.node.getText() === "_")?.node;
  const explanation = node && describeHole(scene, node);
  return explanation && { ...explanation, at: node };
}

function describeHole(scene: Scene, node: ts.Node): Explanation {
  const found = probe(scene, node);
  if (!found)
    return {
      message: "This is a hole: a place that is still to be filled.",
      advice: "Fill the holes above it, and this one will say what it needs.",
    };
  const scope = found.names
    .filter(({ isImport }) => !isImport)
    .slice(0, MAX_SCOPE)
    .map(({ name, type }) => ({ name, type: writeNarrowed(found.scene, type) }));
  if (!found.needed) return { ...unconstrained(found), hole: { fits: [], scope } };
  const fits = fitsOf(found, found.needed);
  return {
    message: isOpen(found, found.needed)
      ? `This hole needs ${a(found.scene, found.needed).replace(/\b(never|unknown)\b/g, "…")}, and the code round it does not say of what.`
      : `This hole needs ${a(found.scene, found.needed)}.`,
    advice:
      fits.length > 0
        ? "Put one of these in its place. A new `_` inside it will say what that needs in turn."
        : "No name in scope gives one directly. Write one out, or test a `tag` or take a value apart first, and look again.",
    hole: { fits, scope },
  };
}
