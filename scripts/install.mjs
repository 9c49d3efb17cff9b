// Installs the dependencies unless they already match the lockfile. It is plain JavaScript with no
// imports from packages, because it runs first, on whatever Node the machine has.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`Lawful needs Node 20 or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

const installed = packagesIn("node_modules/.package-lock.json");
const isMissing = ([path, { version, optional }]) =>
  path !== "" && !optional && installed[path]?.version !== version;

if (Object.entries(packagesIn("package-lock.json")).some(isMissing)) {
  console.log("Installing dependencies…");
  // The Node that the scripts run on is among them, so warnings about this one's version are noise.
  const install = "npm ci --include=dev --no-audit --no-fund --loglevel=error";
  process.exit(spawnSync(install, { stdio: "inherit", shell: true }).status ?? 1);
}
