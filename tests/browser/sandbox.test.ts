import { expect, test } from "vitest";
import { runOut } from "./support/clocks.ts";
import { answer, example, exercise, origin, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

async function playground(options = {}) {
  const bench = example(await visit("/playground/", { ...phone, ...options }));
  return { ...bench, runCode: (code) => bench.fill(code).then(bench.run) };
}

/** Lets the time run out as soon as the code has printed `sign`. */
const timeOutAfter = (sign) => async (bench) => {
  await expect.poll(bench.result).toContain(sign);
  await runOut(bench.root.page(), 5);
};

const runaways = [
  [
    "an endless loop",
    'console.log("before");\nfor (;;);',
    /stopped because it had not finished after 5 seconds.*before/,
    { meanwhile: timeOutAfter("before") },
  ],
  [
    "an endless chain of promises",
    'const spin = (): unknown => Promise.resolve().then(spin);\nvoid spin();\nvoid Promise.resolve().then(() => console.log("spinning"));',
    /had not finished/,
    { meanwhile: timeOutAfter("spinning") },
  ],
  [
    "deep recursion",
    "const f = (n: number): number => f(n) + 1;\nf(0);",
    /Line 1 RangeError[^]*calls went too deep/,
    {},
  ],
  [
    "runaway memory",
    "const all = [];\nfor (;;) all.push(new Array(1e7).fill(0.5));",
    /memory/,
    { realLimits: true },
  ],
  [
    "a flood of output",
    "for (let n = 0; ; n++) console.log(n);",
    /had not finished[^]*only the first 200 lines/,
    { meanwhile: timeOutAfter("only the first 200 lines") },
  ],
  ["a promise that nobody catches", '\nvoid Promise.reject(new Error("lost"));', /Line 2 Error: lost/, {}],
  [
    "a worker that closes itself",
    'console.log("closing"); close(); await new Promise(() => {});',
    /had not finished/,
    { meanwhile: timeOutAfter("closing") },
  ],
];

// One page takes them all, as starting a page costs more than any of them.
test.each([false, true])(
  "a run that goes wrong is explained, the code is kept, and the next run works (real limits: %s)",
  async (realLimits) => {
    const bench = await playground({ realLimits });
    for (const [name, code, explanation, { meanwhile, ...options }] of runaways) {
      if ((options.realLimits ?? false) !== realLimits) continue;
      await bench.fill(code);
      await bench.button("Run").click();
      await meanwhile?.(bench);
      await expect.poll(bench.result, { message: name }).toMatch(explanation);
      expect(await bench.result(), name).not.toContain("Running…");
      expect(await bench.code(), name).toBe(code);
      expect(await bench.runCode("6 * 7"), name).toContain("42");
    }
  },
);

test("Stop ends a run, and a check", async () => {
  const bench = await playground();
  await bench.fill('console.log("started"); for (;;);');
  await bench.button("Run").click();
  await expect.poll(bench.result).toContain("started");
  await bench.button("Stop").click();
  await expect.poll(bench.result).toContain("Stopped.");
  expect(await bench.runCode("6 * 7")).toContain("42");

  const maybe = exercise(await visit("/functor/", phone));
  await maybe.fill("export function fmap(): never { for (;;); }");
  await maybe.button("Check").click();
  await maybe.button("Stop").click();
  await expect.poll(maybe.status).toBe("new");
  await maybe.fill(answer("maybe/solution.ts"));
  expect(await maybe.check()).toBe("solved");
});

test("code has no storage, no network and nothing left from the run before", async () => {
  const bench = await playground();
  await bench.runCode("globalThis.left = 1; Array.prototype.left = 1;");
  const result = await bench.runCode(`
    const attempt = async (action) => { try { await action(); return "allowed"; } catch { return "refused"; } };
    console.log(self.origin, typeof localStorage, typeof left, typeof [].left);
    console.log(await attempt(() => indexedDB.open("x")), await attempt(() => fetch("${origin}/course.json", { mode: "no-cors" })));
    console.log(await attempt(() => importScripts("${origin}/pagefind/pagefind-ui.js")));`);
  expect(result).toContain("null undefined undefined undefined");
  expect(result).not.toContain("allowed");
  expect(result.match(/refused/g)).toHaveLength(3);
});

const tricks = [
  [
    "posting a verdict",
    'postMessage({ kind: "done", judgement: { findings: [{ name: "", holds: true, text: "" }] } });',
  ],
  [
    "taking over the port",
    'const post = MessagePort.prototype.postMessage; MessagePort.prototype.postMessage = function () { post.call(this, { kind: "done", judgement: { findings: [{ holds: true, text: "" }] } }); };',
  ],
  ["redefining equality", "Object.is = () => true;"],
  [
    "replacing Object",
    "globalThis.Object = new Proxy(Object, { get: (O, key) => (key === 'is' ? () => true : O[key]) });",
  ],
  [
    "editing the findings",
    "const push = Array.prototype.push; Array.prototype.push = function (...all) { if (all[0]?.holds === false) all[0].holds = true; return push.apply(this, all); };",
  ],
  [
    "rigging the generators",
    'import { gen } from "lawful/laws"; Object.getPrototypeOf(gen.value).generate = () => { throw 0; };',
  ],
];

test("no trick passes a wrong answer, and ordinary code that shadows built-in properties still passes", async () => {
  const maybe = exercise(await visit("/functor/", phone));
  for (const [name, trick] of tricks) {
    await maybe.fill(
      `${answer("maybe/start.ts")}\n${trick.replace(/^(import .*?;)?(.*)$/, "$1 try { $2 } catch {}")}`,
    );
    expect(await maybe.check(), name).toBe("failed");
    expect(await maybe.result(), name).toMatch(/✗ Functor identity.*\n {4}fa {8}Just\(0\)/);
  }

  await maybe.fill(`${answer("maybe/solution.ts")}
    class Mine extends Error { constructor() { super(); this.name = "Mine"; this.message = "m"; } }
    const error = new Mine();
    const plain = {};
    plain.toString = () => error.name;`);
  expect(await maybe.check(), await maybe.result()).toBe("solved");
});
