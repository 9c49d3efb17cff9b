#!/usr/bin/env node
// The `lawful` command. It is built into dist/cli.js, beside the site.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as O from "../options/index.ts";
import { announcement } from "./announce.ts";
import { exportSite } from "./export.ts";
import { type Command, notAPort, portFrom, program } from "./program.ts";
import { serveSite } from "./serve.ts";
import { openSite } from "./site.ts";

function portOfEnvironment(): number | undefined {
  const text = process.env.PORT;
  if (!text) return undefined;
  const port = portFrom(text);
  if (port === undefined) throw new Error(`PORT is set, but ${notAPort(text)}.`);
  return port;
}

async function perform(command: Command): Promise<string> {
  const site = openSite(fileURLToPath(new URL("site", import.meta.url)));
  if (command.tag === "export") {
    const { folder, base } = exportSite(site, command.folder, command);
    const without = command.solutions ? "" : ", without its solutions,";
    return `Wrote the course${without} to ${folder}. Host it at the path ${base}`;
  }
  const { address } = await serveSite(site, command.host, command.port ?? portOfEnvironment());
  return announcement(address, site.base);
}

const manifest: { version: string } = JSON.parse(
  readFileSync(new URL("../package.json", import.meta.url), "utf8"),
);
const prefs = { ...O.defaultPrefs, showHelpOnEmpty: true };
const parsed = O.execParserPure(prefs, program(manifest.version), process.argv.slice(2));
if (parsed.tag === "Left") {
  const { exitCode } = parsed.value;
  (exitCode === 0 ? console.log : console.error)(O.renderFailure(parsed.value, "lawful"));
  process.exitCode = exitCode;
} else {
  try {
    console.log(await perform(parsed.value));
  } catch (error) {
    console.error(`lawful: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
