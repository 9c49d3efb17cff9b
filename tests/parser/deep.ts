// Run by limits.test.ts in a process with a small stack. It uses relative imports, since Node runs it directly.
import { Do } from "../../src/core/index.ts";
import * as P from "../../src/parser/index.ts";

const blank = P.spaceConsumer(P.space1, P.skipLineComment("#"));
const symbol = (text: string) => P.symbol(blank, text);
const one = P.label("number", P.lexeme(blank, P.decimal));
const add = (text: string) => P.mapConst((a: number, b: number) => a + b, symbol(text));

const plain: P.Parser<number> = P.alt(
  one,
  P.between(
    symbol("("),
    symbol(")"),
    P.defer(() => plain),
  ),
);

const bound: P.Parser<number> = P.alt(
  one,
  P.bind(symbol("("), () => P.apFirst(bound, symbol(")"))),
);

const group = Do(P.Parser, function* ($) {
  yield* $(symbol("("));
  const n = yield* $(expression);
  yield* $(symbol(")"));
  return n;
});
const expression: P.Parser<number> = P.label(
  "expression",
  P.makeExprParser(
    P.lexeme(blank, P.choice([one, P.attempt(P.label("group", group))])),
    [..."+-*/%^&|<>=~"].map((text) => [
      P.InfixL(add(text)),
      P.Prefix(P.mapConst((n: number) => n, symbol(`!${text}`))),
    ]),
  ),
);

const recovering: P.Parser<number> = P.withRecovery(
  P.parseError,
  P.alt(
    one,
    P.between(
      symbol("("),
      symbol(")"),
      P.defer(() => recovering),
    ),
  ),
);

function outcome(p: P.Parser<number>, input: string) {
  const result = P.parse(P.apFirst(p, P.eof), "input", input);
  return result.tag === "Right"
    ? result.value
    : P.parseErrorTextPretty(result.value.errors[0].error).split("\n")[0];
}

const nest = (depth: number, inside: string) => "( ".repeat(depth) + inside + ")".repeat(depth);

const framesLeft = (): number => {
  try {
    return 1 + framesLeft();
  } catch {
    return 0;
  }
};

// With "hot", each grammar first runs for long enough to be given generated code.
if (process.argv[2] === "hot")
  for (const p of [plain, bound, expression, recovering]) P.parse(P.many(p), "", nest(10, "7").repeat(2500));

const outcomes = Object.entries({ plain, bound, expression, recovering }).map(([name, p]) => [
  name,
  [outcome(p, nest(500, "7")), outcome(p, nest(500, "x")), outcome(p, nest(100_000, "7"))],
]);
console.log(JSON.stringify({ frames: framesLeft(), outcomes: Object.fromEntries(outcomes) }));
