// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as its users do:
// on the machine's own Node, with none of this checkout's tools on the PATH. The git install takes the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { entryPoints } from "../../src/course/entry-points.ts";

const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const outside = Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|NODE$|PORT$)/.test(name));
const env = { ...Object.fromEntries(outside), PATH };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1e8 }).trim();

const scratch = mkdtempSync(join(tmpdir(), "lawful-package-"));

const sources = {
  tarball: () => join(scratch, run(".", "npm", "pack", "--silent", "--pack-destination", scratch)),
  git() {
    const bare = join(scratch, "lawful.git");
    run(".", "git", "init", "--quiet", "--bare", "--initial-branch=main", bare);
    run(bare, "git", "fetch", "--quiet", "--update-shallow", resolve("."), "HEAD:main");
    return `git+${pathToFileURL(bare)}`;
  },
};

function checkLibrary(project) {
  const imports = entryPoints().map(({ name }, index) => `export * as m${index} from "${name}";`);
  const program = `${imports.join("\n")}\nimport { Just, Maybe, show } from "lawful";\n`;
  writeFileSync(join(project, "use.mjs"), `${program}console.log(show(Maybe.fmap((n) => n + 1, Just(1))));`);
  assert.equal(run(project, "node", "use.mjs"), "Just(2)");
  const mistake = "// @ts-expect-error\nexport const wrong: Maybe<string> = Maybe.fmap(show, 1) && Just(1);";
  writeFileSync(join(project, "use.mts"), program + mistake);
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2023"];
  run(project, "node", resolve("node_modules/typescript/bin/tsc"), ...options, "use.mts");
}

function checkExportOptions(project) {
  run(
    project,
    join(project, "node_modules/.bin/lawful"),
    "export",
    "cs101",
    "--base",
    "/cs101/",
    "--no-solutions",
  );
  const read = (path) => readFileSync(join(project, path), "utf8");
  assert.match(read("out/functor/index.html"), /class="solution"/);
  const { chapters } = JSON.parse(read("cs101/course.json"));
  for (const { url } of chapters) {
    const page = read(`${url}index.html`);
    assert.doesNotMatch(page, /class="solution"/);
    for (const [, path] of page.matchAll(/<[a-z]+ [^<>]*?(?:href|src)="(\/[^"#]*)/g))
      assert(path.startsWith("/cs101/") && existsSync(join(project, path)), `${url} leads to ${path}.`);
    const revision = createHash("sha256").update(page).digest("hex").slice(0, 16);
    assert(read("cs101/sw.js").includes(revision), `The worker lacks the hash of ${url}.`);
  }
}

async function checkCommand(project) {
  const lawful = join(project, "node_modules/.bin/lawful");
  run(project, lawful, "export", "out");
  for (const path of [".nojekyll", "sw.js", "teach/index.html", "pagefind/pagefind.js"])
    assert(existsSync(join(project, "out", path)), `The export lacks ${path}.`);

  const server = spawn(lawful, ["serve"], {
    cwd: project,
    env: { ...env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [printed] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const response = await fetch(`${/http:\/\/127\.0\.0\.1:\d+\//.exec(printed)}functor/`);
    assert.equal(response.headers.get("content-encoding"), "gzip");
    assert.equal(await response.text(), readFileSync(join(project, "out/functor/index.html"), "utf8"));
  } finally {
    server.kill();
  }
}

try {
  const named = process.argv.slice(2);
  for (const name of named.length > 0 ? named : Object.keys(sources)) {
    assert(Object.hasOwn(sources, name), `Name ${Object.keys(sources).join(" or ")}, not ${name}.`);
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "private": true }');
    run(
      project,
      "npm",
      "install",
      "--no-audit",
      "--no-fund",
      "--prefer-offline",
      "--loglevel=error",
      sources[name](),
    );
    checkLibrary(project);
    await checkCommand(project);
    checkExportOptions(project);
    console.log(`✓ installed from ${name}, on Node ${run(project, "node", "--version")}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
