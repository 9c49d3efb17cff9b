// What the library promises about a browser's worker, with its small stack and minified bundle.
import { expect, test } from "vitest";
import { isSweep } from "../support/sweep.ts";
import { example, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

async function run(code) {
  const playground = example(await visit("/playground/", phone));
  await playground.fill(code);
  await playground.run();
  return playground.root.locator("[data-result] samp").allTextContents();
}

test("nesting 500 deep parses, and past the limit is a parse error", async () => {
  const printed = await run(`import { Do } from "lawful";
    import * as P from "lawful/parser";
    const group = Do(P.Parser, function* ($) {
      yield* $(P.symbol(P.space, "("));
      const n = yield* $(sum);
      yield* $(P.symbol(P.space, ")"));
      return n;
    });
    const plus = P.InfixL(P.mapConst((a, b) => a + b, P.char("+")));
    const sum = P.label("sum", P.makeExprParser(P.choice([P.decimal, group]), [[plus]]));
    const nested = (depth) => P.parse(sum, "", "(1+".repeat(depth) + "1" + ")".repeat(depth));
    nested(500);
    console.log(P.parseErrorTextPretty(nested(20000).value.errors[0].error));`);
  expect(printed).toEqual(["Right(501)", expect.stringContaining("nesting is too deep")]);
});

test.runIf(isSweep)("a grammar that has been given generated code still nests deeply", async () => {
  const printed = await run(`import * as P from "lawful/parser";
    const list = P.defer(() => P.fmap((inner) => 1 + (inner[0] ?? 0), P.between(P.char("["), P.char("]"), P.many(list))));
    P.parse(P.many(list), "", "[[]]".repeat(30000)).value.length;
    P.parse(list, "", "[".repeat(5000) + "]".repeat(5000));`);
  expect(printed).toEqual(["30000", "Right(5000)"]);
});

test.runIf(isSweep)("an escaping empty is placed at the learner's own line", async () => {
  const printed = await run(`import * as E from "lawful/effect";
    type Unused = number;

    const nothing = E.emptyEff();
    const M = E.effMonadPlus();
    const lastTried = M.alt(nothing,
      M.empty);
    for (const m of [nothing, lastTried, E.sumEff([nothing])]) {
      console.log(E.prettyCallStack(E.runPureEff(E.runNonDet("OnEmptyKeep", m)).value));
    }`);
  expect(printed).toEqual([
    expect.stringMatching(/emptyEff, called at main\.ts:4:/),
    expect.stringMatching(/empty, called at main\.ts:7:/),
    expect.stringMatching(/sumEff, called at main\.ts:8:/),
  ]);
});

test.runIf(isSweep)("long traversals do not overflow, and an infinite list prints", async () => {
  const printed = await run(`import { execState, LazyList, replicateM, State } from "lawful";
    const S = State<number>();
    execState(replicateM(S)(100000, S.modify((n) => n + 1)), 0);
    LazyList.iterate((n) => n + 1, 0);`);
  expect(printed).toEqual(["100000", expect.stringMatching(/^LazyList\(\[0, 1, 2, .*, 19, …\]\)$/)]);
});
