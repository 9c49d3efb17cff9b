import { equals, show } from "lawful";
import { type Law, law } from "lawful/laws";
import type { Cli } from "../../shared.ts";

export interface Answer {
  readonly next: (tls: boolean) => Cli<unknown>;
  readonly args: readonly string[];
}

const listed = (cli: Cli<unknown>, args: readonly string[]) =>
  args.filter((arg) => cli.names.includes(arg));

const honest = (cli: Cli<unknown>, args: readonly string[]) =>
  equals(cli.run(args), cli.run(listed(cli, args)));

export default ({ next, args }: Answer): readonly Law[] => [
  law({
    name: "Your counterexample",
    statement:
      "taking the unlisted flags out of args should change the result of program",
    inputs: {},
    got: () => {
      if (!honest(next(false), args) || !honest(next(true), args)) {
        return "a parser from next reads a flag that it does not list, which is no fault of bind";
      }
      const program: Cli<unknown> = {
        names: ["--tls", ...next(false).names],
        run: (args) => next(args.includes("--tls")).run(args),
      };
      return honest(program, args)
        ? `it is ${show(program.run(args))} either way; the names are ${program.names.join(", ")}`
        : "it changes";
    },
    expected: () => "it changes",
  }),
];
