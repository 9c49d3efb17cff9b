// The sandbox freezes fast-check, which takes knowledge of its insides that no version number promises.
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { isListed, listInternals } from "../../site/build/internals.ts";

const changed = (what, lookAt) => `fast-check has changed: ${what} Look at ${lookAt}.`;

const contents = `
  import { frozenLibrary, lockDown } from "./site/sandbox/lockdown.ts";
  import { check, property, sample } from "fast-check";
  import { show } from "./src/core/index.ts";
  const library = new Map([["lawful/laws", () => require("./src/laws/index.ts")]]);
  export { check, property, sample, show };
  export const laws = (isFrozen) => (isFrozen ? (lockDown(), frozenLibrary(library)) : library).get("lawful/laws")();`;

let bundle, inputs;
beforeAll(async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    plugins: [listInternals],
    bundle: true,
    write: false,
    metafile: true,
    format: "iife",
    globalName: "sandbox",
  });
  [bundle, inputs] = [outputFiles[0].text, metafile.inputs];
});

function sandbox({ isFrozen }) {
  const made = runInNewContext(
    `setTimeout = clearTimeout = () => {}; (() => { "use strict"; ${bundle}; return sandbox; })()`,
  );
  return { ...made, gen: made.laws(isFrozen).gen };
}

const readyMade = (gen) => Object.values(gen).filter((member) => typeof member === "object");

function reachable(roots) {
  const found = new Set(roots);
  for (const object of found) {
    const parts = Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key).value);
    for (const part of [Object.getPrototypeOf(object), ...parts]) if (Object(part) === part) found.add(part);
  }
  return [...found];
}

test("all of its code is in ES modules that the bundler lists", () => {
  const packaged = Object.entries(inputs).filter(([path]) => path.includes("node_modules/"));
  expect(packaged.length).toBeGreaterThan(0);
  expect(
    packaged.filter(([path, { format }]) => !isListed(path) || format !== "esm").map(([path]) => path),
    changed(
      "these files would not be frozen, so an answer could redefine them.",
      "LIBRARY in site/build/internals.ts",
    ),
  ).toEqual([]);
});

test("its ready-made generators count their depth in the shape that the sandbox knows", () => {
  const isStilled = (object) => Object.getOwnPropertyDescriptor(object, "depth")?.get !== undefined;
  const { gen } = sandbox({ isFrozen: true });
  expect(
    [gen.value, gen.string].map((generator) => reachable([generator]).some(isStilled)),
    changed("its generators have no `{ depth: 0 }`.", "stillDepthCount in site/sandbox/lockdown.ts"),
  ).toEqual([true, true]);
});

test("frozen, its generators give and shrink the same values", () => {
  function behaviour({ gen, check, property, sample, show }) {
    try {
      return readyMade(gen).map((generator) => {
        const tried = [];
        check(
          property(generator, (value) => tried.push(show(value)) < 10),
          { seed: 1 },
        );
        return [...tried, ...sample(generator, { seed: 2, numRuns: 200 }).map((value) => show(value))];
      });
    } catch (error) {
      return String(error);
    }
  }
  const expected = behaviour(sandbox({ isFrozen: false }));
  expect(expected).toContainEqual(expect.arrayContaining(["NaN"]));
  expect(
    behaviour(sandbox({ isFrozen: true })),
    changed("a generator writes to something that is frozen.", "harden in site/sandbox/lockdown.ts"),
  ).toEqual(expected);
});

test("every class that an answer can reach an instance of is frozen", () => {
  const { gen, check, property } = sandbox({ isFrozen: true });
  const made = Object.values(gen).map((member) => (typeof member === "function" ? madeBy(member) : member));
  function madeBy(maker) {
    const special = new Map([
      [gen.intBetween, [0, 9]],
      [gen.elements, [[1]]],
      [gen.oneOf, [[gen.int]]],
      [gen.record, [{ n: gen.int }]],
      [gen.recursive, [gen.int, gen.list]],
    ]);
    return maker(...(special.get(maker) ?? Array(maker.length || 1).fill(gen.int)));
  }
  // A generator of the answer's own is handed the source of randomness.
  const spy = Object.create(gen.int, {
    generate: {
      value(random, bias) {
        const value = gen.int.generate(random, bias);
        made.push(random, value);
        return value;
      },
    },
  });
  check(
    property(spy, () => true),
    { numRuns: 1 },
  );
  made.push(gen.int.shrink(5), gen.int.filter(Boolean), gen.int.chain(gen.constant));

  // Every plain function has a prototype too, with only its constructor in it.
  const hasMethods = (object) =>
    object.constructor?.prototype === object && Reflect.ownKeys(object).length > 1;
  const prototypes = reachable(made).filter(hasMethods);
  // Those of this test's own realm come in with its arguments.
  const isOurs = (object) => object instanceof Object || object === Object.prototype;
  const open = prototypes.filter((object) => !isOurs(object) && !Object.isFrozen(object));
  expect(prototypes.map(({ constructor }) => constructor.name).join()).toMatch(/Random/);
  expect(
    open.map(({ constructor }) => constructor.name),
    changed(
      "these classes are declared in a way that is not listed.",
      "insertionsFor in site/build/internals.ts",
    ),
  ).toEqual([]);
});
