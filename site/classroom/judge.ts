import { MAX_CODE_LENGTH, tooLongMessage } from "../../src/grader/limits.ts";
import type { TypeProblem } from "../../src/grader/types/type-problem.ts";
import { verdictOn } from "../../src/grader/verdict.ts";
import { CompilerGaveUp, createCompiler } from "../compiler/client.ts";
import { runtimeText } from "../runtime.ts";
import { inSandbox, wasStopped } from "../sandbox/client.ts";
import { createFrame } from "../sandbox/frame.ts";
import type { Task, Verdict } from "./marks.ts";

const START_LIMIT_MS = 60_000;

/** Drawn as the page loads, so no learner can know it, and a class is tried on the same inputs. */
const freshSeed = Math.floor(Math.random() * 2 ** 31);

const compilerCode = runtimeText("compiler", "The type checker");

/** In a frame, because a worker of the page itself takes the page with it when it runs out of memory. */
const compiler = createCompiler(async () => {
  const frame = createFrame(await compilerCode());
  const failed = new Promise((resolve) => setTimeout(resolve, START_LIMIT_MS));
  return { port: frame.nextWorker(), failed, close: frame.remove };
});

async function checkTypes(
  { check, forbidden }: Task,
  code: string,
): Promise<readonly TypeProblem[] | CompilerGaveUp> {
  try {
    return await compiler.ask("problems", code, check, { forbidden });
  } catch (error) {
    if (error instanceof CompilerGaveUp) return error;
    throw error;
  }
}

/** Type-checks and judges one answer. It rejects only if the tools fail, and never for what the code does. */
export async function judgeAgain(task: Task, code: string): Promise<Verdict> {
  if (code.length > MAX_CODE_LENGTH)
    return { solved: false, typeProblems: [], problem: { message: tooLongMessage(code.length) }, broken: [] };

  const scrutiny = { seed: freshSeed, starter: task.starter ?? "" };
  const job = {
    kind: "judge",
    answer: code,
    check: task.check,
    forbidden: task.forbidden,
    scrutiny,
  } as const;
  const run = (): ReturnType<typeof inSandbox> =>
    inSandbox(job, () => undefined, new AbortController().signal, { moreToCome: true });

  // Before the code runs, so that a crash of its making is not taken for a failure to load.
  await compiler.load();
  let [types, judgement] = await Promise.all([checkTypes(task, code), run()]);
  // A step that had to be ended gets a second try, alone and in a new frame. The frames may share a
  // process, so the cause may have been the other step, what the answer before left running, or a busy machine.
  if (wasStopped(judgement)) {
    compiler.close();
    judgement = await run();
  }
  if (types instanceof CompilerGaveUp) types = await checkTypes(task, code);

  const typeProblems =
    types instanceof CompilerGaveUp ? [{ message: types.message, start: 0, end: 0 }] : types;
  const solved = verdictOn(judgement, typeProblems) === "solved";
  const { freshFailure, likeness } = judgement;
  return {
    solved,
    typeProblems,
    problem: judgement.problem,
    broken: judgement.findings.filter(({ holds }) => !holds),
    ...(solved && freshFailure && { freshFailure }),
    ...(likeness && { likeness }),
  };
}
