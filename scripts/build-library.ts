// Compiles the library into dist/lib, and the command into dist/cli.js.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist/lib", { recursive: true, force: true });
// By path, because two versions of the compiler are installed and either may own the `tsc` command.
const compiler = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "src"], {
  stdio: "inherit",
});
process.exitCode = compiler.status ?? 1;

// Apart from the library, whose build leaves out Node's types.
await build({
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.js",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
});
