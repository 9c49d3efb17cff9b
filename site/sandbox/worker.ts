// Runs one job and is then thrown away. It reports on a port that only this closure holds.
import { library } from "virtual:library";
import { compile } from "../../src/grader/compile.ts";
import { freshFailure } from "../../src/grader/fresh.ts";
import { judge } from "../../src/grader/judge.ts";
import { likenessOf } from "../../src/grader/likeness.ts";
import type { Output } from "../../src/grader/output.ts";
import { runProbe } from "../../src/grader/probe.ts";
import { problemFrom } from "../../src/grader/problem.ts";
import { runProgram } from "../../src/grader/run.ts";
import { verdictOn } from "../../src/grader/verdict.ts";
import { frozenLibrary, lockDown } from "./lockdown.ts";
import type { Job, Outcome, Report } from "./protocol.ts";

// The learner's own line can lie many frames below the library function that threw.
Error.stackTraceLimit = 100;

async function perform(job: Job, emit: (output: Output) => void): Promise<Outcome> {
  if (job.kind === "run") return { findings: [], problem: await runProgram(job.code, library, emit) };
  if (job.kind === "probe") return { findings: [], ...(await runProbe(job, library, emit)) };
  const likeness = job.scrutiny && likenessOf(job.answer, job.scrutiny.starter);
  lockDown();
  return { ...(await judge(job, frozenLibrary(library), emit)), likeness };
}

function serve(port: MessagePort): void {
  // Bound now, before any code could replace the method and so be handed the port.
  const send: (report: Report) => void = port.postMessage.bind(port);
  const fail = (event: Event, thrown: unknown): void => {
    event.preventDefault();
    send({ kind: "done", judgement: { findings: [], problem: problemFrom(thrown) } });
  };
  addEventListener("error", (event) => fail(event, event.error));
  addEventListener("unhandledrejection", (event) => fail(event, event.reason));

  port.onmessage = async ({ data: job }: MessageEvent<Job>) => {
    send({ kind: "started" });
    const judgement = await perform(job, (output) => send({ kind: "output", output }));
    // An unhandled rejection is queued as this turn ends, so it comes before the end of the next but one.
    for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve));
    if (job.kind !== "judge" || !job.scrutiny || verdictOn(judgement, []) !== "solved")
      return send({ kind: "done", judgement });
    send({ kind: "judged", judgement });
    const failure = await freshFailure(job, frozenLibrary(library), job.scrutiny.seed);
    send({ kind: "done", judgement: { findings: [], freshFailure: failure } });
  };
}

// A worker is started ahead of its job, so the wait is used to get the slow first steps done.
for (const name of ["lawful", "lawful/laws"]) library.get(name)?.();
compile('import { id } from "lawful"; export const f = <A>(a: A): A => id(a); f(1);');

addEventListener("message", ({ ports: [port] }) => port && serve(port), { once: true });
