import type { TypeProblem } from "./type-problem.ts";
import type { Workspace } from "./workspace.ts";

export const suspicions = (_workspace: Workspace, _code: string, _check?: string): TypeProblem[] => [];
