import { Left, Right } from "../core/index.ts";
import * as O from "../options/index.ts";
import { baseFrom } from "./base.ts";

export const DEFAULT_PORT = 4321;

export type Command =
  | { readonly tag: "serve"; readonly host: string; readonly port: number | undefined }
  | {
      readonly tag: "export";
      readonly folder: string;
      readonly base: string | undefined;
      readonly solutions: boolean;
    };

export const portFrom = (text: string): number | undefined =>
  /^\d+$/.test(text) && Number(text) <= 65535 ? Number(text) : undefined;

export const notAPort = (text: string): string => `a port is a number from 0 to 65535, not "${text}"`;

const port = O.eitherReader<number>((text) => {
  const number = portFrom(text);
  return number === undefined ? Left(notAPort(text)) : Right(number);
});

/** An unset shell variable gives "", which Node would take for every network, or for the current folder. */
const nonEmpty = O.eitherReader<string>((text) => (text.trim() ? Right(text) : Left("it may not be empty")));

const serve: O.Parser<Command> = O.record({
  tag: O.pure("serve" as const),
  host: O.option(nonEmpty, {
    long: "host",
    metavar: "ADDRESS",
    value: "127.0.0.1",
    showDefault: String,
    help: "Where to listen. Give 0.0.0.0 to serve a room over its network",
  }),
  port: O.alt<number | undefined>(
    O.option(port, {
      long: "port",
      short: "p",
      metavar: "N",
      help: `The port (default: $PORT, else ${DEFAULT_PORT}, else a free one)`,
    }),
    O.pure(undefined),
  ),
});

const exportTo: O.Parser<Command> = O.record({
  tag: O.pure("export" as const),
  folder: O.argument(nonEmpty, { metavar: "DIR", help: "A new or empty folder, or an earlier export" }),
  base: O.alt<string | undefined>(
    O.option(O.eitherReader(baseFrom), {
      long: "base",
      metavar: "PATH",
      help: "The path to host it under, such as /cs101/ (default: the one it was built for)",
    }),
    O.pure(undefined),
  ),
  solutions: O.flag(true, false, { long: "no-solutions", help: "Leave the solutions out" }),
});

export function program(version: string): O.ParserInfo<Command> {
  const commands = O.hsubparser({
    serve: O.info(serve, { progDesc: "Serve the course" }),
    export: O.info(exportTo, { progDesc: "Write the course as a static site" }),
  });
  const showVersion = O.infoOption(version, { long: "version", help: "Show the version" });
  return O.info(O.Parser.apFirst(O.Parser.apFirst(commands, O.helper), showVersion), {
    progDesc: "Host Lawful, a course on typeclasses for TypeScript programmers.",
    failureCode: 2,
  });
}
