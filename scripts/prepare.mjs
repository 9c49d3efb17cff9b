// npm runs this when it packs the project, when it installs it from git, and after any install in the
// checkout. Only the first two need a build. It is plain JavaScript, for whatever Node the machine has.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isOwnInstall =
  !["pack", "publish"].includes(command) && project && realpathSync(project) === realpathSync(".");

if (!isOwnInstall) {
  // Settings of the outer command, such as --global, must not steer the commands inside this one.
  const inherited = /^npm_config_(global|location|prefix|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // Its output goes to stderr, because scripts read the name of the tarball from stdout.
  process.exit(spawnSync("npm run build", { env, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1);
}
