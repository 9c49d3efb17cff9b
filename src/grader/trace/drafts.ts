// Three ways to put a counterexample as code, from the most faithful down. Any of them may throw.
import type { Note } from "./notes.ts";
import type { Failure, Replay, Stage } from "./replay.ts";
import type { Script } from "./script.ts";
import { expressionIn, freeNames, sidesOf } from "./syntax.ts";

/** An expression to print, the statements that lead up to it, and what it gave unless it threw. */
export interface Step {
  readonly before?: readonly string[];
  readonly code: string;
  readonly gave: string | undefined;
  /** What it should give, if that is known without the learner's code. */
  readonly expected?: string | undefined;
}

export type Draft = (script: Script) => readonly Step[];

const MAX_STEPS = 6;

export function drafts({ check, names }: Stage, failure: Failure, replay: Replay): readonly Draft[] {
  const { definition, inputs, recorder, isTwoSided } = replay;
  const { got, expected, error } = failure.counterexample;
  // The expected side is worked out first, so if that threw, the other was never reached.
  const sides = (["got", "expected"] as const).filter((side) =>
    expected === undefined ? side === "expected" : side === "got" || (isTwoSided && !error),
  );
  const outcomes = {
    got: { gave: got, expected: isTwoSided ? undefined : expected },
    expected: { gave: expected },
  };
  const inputScope = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, () => value]));

  function observed(script: Script, code: string): string {
    if (!definition.observe) return code;
    const name = check.noteOn(definition.observe)?.name ?? "observe";
    script.declare(name, definition.observe);
    return `${name}(${code})`;
  }

  /** A side as the check wrote it. Unless `inline`, a body of several statements stays in a function. */
  function quoted(script: Script, side: "got" | "expected", inline: boolean): Step {
    const note = check.noteOn(definition[side]);
    if (note?.node.type !== "ArrowFunctionExpression") throw new Error("The library wrote this side.");
    const { body, params } = note.node;
    const taken = params.flatMap(freeNames).map((name) => [name, inputScope[name] ?? (() => inputs)]);
    const scope: Note["scope"] = { ...note.scope, ...Object.fromEntries(taken) };
    const quote = check.textOf;
    const tidy = (text: string): string => script.quote(text, body, scope);
    const step = (code: string): Step => ({ code: observed(script, tidy(code)), ...outcomes[side] });
    if (body.type !== "BlockStatement") return step(quote(body));
    const last = body.body.at(-1);
    if (!inline || last?.type !== "ReturnStatement" || !last.argument)
      return step(`(() => ${quote(body)})()`);
    return { before: body.body.slice(0, -1).map((node) => tidy(quote(node))), ...step(quote(last.argument)) };
  }

  /** Code that was written for people, with each name taken to mean the nearest thing that has it. */
  function resolved(script: Script, text: string): string {
    const expression = expressionIn(text);
    if (!expression) throw new Error("This is prose.");
    for (const name of freeNames(expression)) {
      const scopes = [inputs, ...recorder.dictionaries, recorder.exports];
      const scope = scopes.find((candidate) => Object.hasOwn(candidate, name));
      const value: unknown = scope
        ? Reflect.get(scope, name)
        : (check.named(name) ?? names.named(name)?.value);
      if (value !== undefined || scope) script.declare(name, value, scope);
    }
    return text;
  }

  const texts = sidesOf(failure.statement);
  const stated: Draft = (script) =>
    sides.map((side) => ({
      code: observed(script, resolved(script, texts[side === "got" ? 0 : 1] ?? "")),
      ...outcomes[side],
    }));

  const called: Draft = (script) =>
    replay.trace.calls
      .filter(({ call, outcome, depth }) => depth === 0 && !/…|\(a \w+\)/.test(call + outcome))
      .filter(({ call }, index, all) => all.findIndex((other) => other.call === call) === index)
      .slice(-MAX_STEPS)
      .map(({ call, outcome, threw }) => ({
        code: resolved(script, call),
        gave: threw ? undefined : outcome,
      }));

  return [
    (script) => sides.map((side) => quoted(script, side, true)),
    (script) => sides.map((side) => quoted(script, side, false)),
    stated,
    called,
  ];
}
