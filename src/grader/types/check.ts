import { explainFaults, explainSuspicions, type OnRuleError } from "../explain/explain.ts";
import { faultsOf } from "../explain/fault.ts";
import { createScene, type Scene } from "../explain/scene.ts";
import { MAX_CODE_LENGTH, tooLongMessage } from "../limits.ts";
import { withoutTrial } from "../trial.ts";
import type { TypeProblem } from "./type-problem.ts";
import type { Workspace } from "./workspace.ts";

export interface TypeCheckOptions {
  /** The library names that the exercise forbids, so that no advice is to use one. */
  readonly forbidden?: readonly string[] | undefined;
  /** What a failed check said. With it, `suspicions` also gives the doubts that would be noise while typing. */
  readonly failure?: string | undefined;
  readonly onRuleError?: OnRuleError;
}

/** Disarms comments such as `@ts-nocheck` without moving any offset. */
const withoutSuppressions = (code: string): string =>
  code.replaceAll(/@ts-(?=nocheck|ignore|expect-error)/gi, "@ts_");

const sceneOf = (
  workspace: Workspace,
  code: string,
  check: string | undefined,
  { forbidden = [] }: TypeCheckOptions,
): Scene =>
  createScene(workspace, check === undefined ? code : withoutSuppressions(withoutTrial(code)), {
    check,
    forbidden,
  });

const ignore: OnRuleError = () => undefined;

/**
 * The type errors of a module, the likeliest cause first. Given an exercise's `check`, the module must also
 * export what that asks for, and cannot switch the checker off.
 */
export function typeProblems(
  workspace: Workspace,
  code: string,
  check?: string,
  options: TypeCheckOptions = {},
): TypeProblem[] {
  if (code.length > MAX_CODE_LENGTH) return [{ message: tooLongMessage(code.length), start: 0, end: 0 }];
  return explainFaults(sceneOf(workspace, code, check, options), options.onRuleError ?? ignore);
}

/** Likely slips in code that compiles. They are advice, and never part of a verdict. */
export function suspicions(
  workspace: Workspace,
  code: string,
  check?: string,
  options: TypeCheckOptions = {},
): TypeProblem[] {
  if (code.length > MAX_CODE_LENGTH) return [];
  const scene = sceneOf(workspace, code, check, options);
  return faultsOf(scene).length > 0
    ? []
    : explainSuspicions(scene, options.failure, options.onRuleError ?? ignore);
}
