import { freshProblem } from "../../src/grader/judgement.ts";
import { TIME_LIMIT_SECONDS } from "../../src/grader/limits.ts";
import type { Output } from "../../src/grader/output.ts";
import { runtimeText, unlessAborted } from "../runtime.ts";
import { createFrame, type Frame } from "./frame.ts";
import type { Job, Outcome, Report } from "./protocol.ts";

/** How long a worker may take to start: first when it may have died while waiting, then a new one. */
const START_LIMITS_MS = [3_000, 15_000];

const timedOut: Outcome = {
  findings: [],
  problem: {
    message: `The code was stopped because it had not finished after ${TIME_LIMIT_SECONDS} seconds.`,
    advice:
      "Look for an endless loop, something that keeps growing until memory runs out, or a promise that never settles.",
  },
};

/** Whether a job had to be ended, which is also how a crash of the frame shows. */
export const wasStopped = (outcome: unknown): boolean => outcome === timedOut;

const workerCode = runtimeText("sandbox", "The code runner");

/** The frame, and a worker in it that is already started and has run nothing. */
let warm: { readonly frame: Frame; readonly port: MessagePort } | undefined;
let queue: Promise<unknown> = Promise.resolve();

const endless = freshProblem(`The code had not finished after ${TIME_LIMIT_SECONDS} seconds.`);

/** How a job ended, unless its worker never started. */
type Ending = { readonly outcome: Outcome; readonly overran: boolean } | undefined;

/** The clock is kept here, outside the frame, because running out of memory takes the frame down too. */
function converse(
  port: MessagePort,
  job: Job,
  startLimitMs: number,
  onOutput: (output: Output) => void,
  signal: AbortSignal,
): Promise<Ending> {
  let timer: number;
  let judged: Outcome | undefined;
  const outcome = new Promise<Ending>((resolve) => {
    timer = window.setTimeout(() => resolve(undefined), startLimitMs);
    const stop = (): void =>
      resolve({ outcome: judged ? { ...judged, freshFailure: endless } : timedOut, overran: true });
    port.onmessage = ({ data: report }: MessageEvent<Report>) => {
      if (report.kind === "output") return onOutput(report.output);
      if (report.kind === "done") {
        const { judgement } = report;
        const outcome = judged ? { ...judged, freshFailure: judgement.freshFailure } : judgement;
        return resolve({ outcome, overran: false });
      }
      // Fresh inputs have a time limit of their own.
      if (report.kind === "judged") judged = report.judgement;
      clearTimeout(timer);
      timer = window.setTimeout(stop, TIME_LIMIT_SECONDS * 1000);
    };
    port.postMessage(job);
  });
  return unlessAborted(outcome, signal).finally(() => {
    clearTimeout(timer);
    port.onmessage = null;
    port.close();
  });
}

async function perform(
  job: Job,
  onOutput: (output: Output) => void,
  signal: AbortSignal,
  moreToCome: boolean,
): Promise<Outcome> {
  const code = await unlessAborted(workerCode(), signal);
  for (const startLimitMs of START_LIMITS_MS) {
    const frame = warm?.frame ?? createFrame(code);
    const port = warm?.port ?? frame.nextWorker();
    warm = undefined;
    const isLastInFrame = frame.isSpent();
    // Starting a worker takes as long as a check, so in a batch the two overlap. Otherwise it would slow the job.
    const spare = moreToCome && !isLastInFrame ? frame.nextWorker() : undefined;
    try {
      const ending = await converse(port, job, startLimitMs, onOutput, signal);
      if (!ending) continue;
      const { outcome, overran } = ending;
      if (overran) return outcome;
      frame.endOldestWorker();
      const nextFrame = isLastInFrame ? createFrame(code) : frame;
      warm = { frame: nextFrame, port: spare ?? nextFrame.nextWorker() };
      return outcome;
    } finally {
      if (warm?.frame !== frame) frame.remove();
    }
  }
  throw new Error("The code runner did not start. Try again, or reload the page.");
}

/** Runs a job in a fresh worker, after any jobs before it. It rejects if the sandbox fails or `signal` aborts. */
export function inSandbox(
  job: Job,
  onOutput: (output: Output) => void,
  signal: AbortSignal,
  { moreToCome = false } = {},
): Promise<Outcome> {
  const result = queue.then(() => perform(job, onOutput, signal, moreToCome));
  queue = result.catch(() => undefined);
  return unlessAborted(result, signal);
}
