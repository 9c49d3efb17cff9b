// The TypeScript compiler, which serves Monaco and the plain editor alike.
import { declarations } from "virtual:declarations";
import { completions, describeCompletion, hover } from "../../src/grader/types/assist.ts";
import { suspicions, typeProblems } from "../../src/grader/types/check.ts";
import { parameterHints } from "../../src/grader/types/parameter-hints.ts";
import { createWorkspace } from "../../src/grader/types/workspace.ts";
import type { Question, Questions, Reply } from "./protocol.ts";

const workspace = createWorkspace(declarations);

const questions: Questions = {
  problems: (...args) => typeProblems(workspace, ...args),
  suspicions: (...args) => suspicions(workspace, ...args),
  hover: (...args) => hover(workspace, ...args),
  completions: (...args) => completions(workspace, ...args),
  describeCompletion: (...args) => describeCompletion(workspace, ...args),
  parameterHints: (...args) => parameterHints(workspace, ...args),
};

function reply({ name, args }: Question): Reply {
  try {
    return { answer: Reflect.apply(questions[name], undefined, args) };
  } catch (error) {
    return { error: String(error) };
  }
}

function serve(port: MessagePort): void {
  port.onmessage = ({ data }: MessageEvent<Question>) => port.postMessage(reply(data));
  // The first reply says that the compiler has loaded and read the declarations.
  port.postMessage(reply({ name: "problems", args: ['import "lawful";'] }));
}

addEventListener("message", ({ ports: [port] }) => port && serve(port), { once: true });
