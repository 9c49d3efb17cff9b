import ts from "typescript";
import { type Fault, isUnknownName, subjectOf } from "./fault.ts";
import { isHole } from "./hole.ts";
import { descendants, isRoutine } from "./tree.ts";

const NAMING = [
  1361, 2693, 2305, 2724, 2307, 1192, 2613, 2503, 2440, 2451, 2300, 2395, 2448, 2314, 2315, 2749, 2344,
];
const CALLING = [2554, 2555, 2558, 7009, 2351, 2695, 1064];
const UNINFERRED = [7006, 7031, 7022, 7023, 7024, 18046, 2571, 2454];

/** A signature that is written out in full is wrong whatever its body does, and is why the body cannot be right. */
function isDeclaredWrongly({ asked, node }: Fault): boolean {
  if (!asked?.given || asked.isLoose) return false;
  const { parent } = node;
  return ts.isFunctionDeclaration(parent) || ts.isVariableDeclaration(parent)
    ? parent.type !== undefined ||
        descendants(parent)
          .filter(isRoutine)
          .slice(0, 2)
          .some(({ type }) => type)
    : false;
}

function rank(fault: Fault): number {
  if (isHole(fault)) return 0;
  if (isUnknownName(fault) || NAMING.includes(fault.code)) return 1;
  if (CALLING.includes(fault.code)) return 2;
  if (fault.kind === "export") return isDeclaredWrongly(fault) ? 2 : 5;
  return UNINFERRED.includes(fault.code) || /'unknown'/.test(fault.text?.split("\n")[0] ?? "") ? 4 : 3;
}

/**
 * Causes before their echoes. A missing name or a miscounted call spoils the types round it, an inner fault
 * spoils an outer one, and a type that could not be inferred is mostly the result of some other fault.
 */
export const likeliestFirst = (faults: readonly Fault[]): Fault[] =>
  faults.toSorted((a, b) => rank(a) - rank(b) || subjectOf(a).end - subjectOf(b).end || b.start - a.start);
