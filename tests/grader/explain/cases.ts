// For each rule: code with the slip, with the place to mark between « and », and what must be said of it.
// `cure` is text that the code must hold after its button is pressed, when it must also compile.
// The code follows PRELUDE. A case with `asks` is an answer to an exercise that asks for those exports.

export const PRELUDE = `import { Do, Just, Left, List, Maybe, Right, State, guard, Either } from "lawful";
import type { Applicative, Eq, Functor, Kind, Monad, Monoid, Of, Ord, Ordering, Semigroup } from "lawful";
import * as P from "lawful/parser";
declare const m: Maybe<number>, e: Either<string, number>, ns: readonly number[], text: string;
declare const half: (n: number) => Maybe<number>;
const S = State<number>();
`;

const generic = (body, result = "Of<M, B>") =>
  `const go = <M extends Kind, A, B>(M: Monad<M>, f: (a: A) => B, k: (a: A) => Of<M, B>, ma: Of<M, A>, a: A): ${result} => ${body};`;
const block = (body) => `Do(S, function* ($) { ${body} });`;

export const CASES = {
  "syntax/object-without-brackets": [
    { code: "ns.map((n) => «{» left: n, top: n });", says: "=> ({ … })", cure: "({ left: n, top: n })" },
    {
      code: "const o: { n: number }[] = ns.map((n) => «{» n: n });",
      says: "you mean an object",
      cure: "({ n: n })",
    },
  ],
  "syntax/unfinished": [{ code: 'const s = «"abc;»\nconst t = 1;', says: "never closed" }],
  "syntax/generator-arrow": [
    { code: "Do(S, «function* ($) => »{ return 1; });", says: "has no `=>`", cure: "function* ($) {" },
  ],
  "syntax/other-language": [
    { code: "ns.map((n) «->» n);", says: "arrow is `=>`", cure: "(n) => n" },
    { code: "const r = half «<$>» m;", says: "`fmap(f, fa)`" },
    { code: "const r = text === '' «or» ns.length === 0;", says: "Python", cure: "'' || ns" },
  ],
  "syntax/reserved-word": [{ code: "const «default» = 1;", says: "Choose another name" }],
  "syntax/statement-as-value": [
    { code: "ns.map((n) => «return» n);", says: "leave `return` out", cure: "(n) => n" },
    { code: "ns.map((n) => «if» (n > 0) n else 0);", says: "`test ? a : b`" },
  ],
  "syntax/unbalanced": [
    { code: "Maybe.bind(half(«1», half);", says: "never closed", cure: "half(1), half)" },
    { code: "const r = half(1)«)»;", says: "Take this one out", cure: "half(1);" },
    {
      code: "function f(n: number) {\n  if (n > 0) {\n    return 1;\n  return 2«;»\n}",
      says: "never closed",
      cure: "",
    },
  ],
  "syntax/parameters-without-brackets": [
    { code: "[[1, 2]].map(«[a, b]» => a + b);", says: "round brackets", cure: "([a, b]) =>" },
  ],
  "syntax/dotted-key": [{ code: "const o = { «page.title»: 1 };", says: "copy that one too" }],
  "syntax/choice-without-else": [{ code: 'const r = m.tag === "Just" «?» m.value;', says: "has no `:`" }],
  "syntax/one-token": [
    { code: "Maybe.bind(«m» half);", says: "no comma", cure: "(m, half)" },
    { code: "const r = half «1»;", says: "a call needs them", cure: "half(1)" },
  ],
  "syntax/unreadable": [{ code: "const r = 1 + «;»", says: "A value is needed after `+`" }],

  "names/bad-import": [
    { code: 'import { «Some» } from "lawful/three";', says: "no export called `Some`" },
    { code: 'import { «sepBy» } from "lawful";', says: 'from `"lawful/parser"`' },
    { code: 'import { «append» } from "lawful";', says: "a method of `Semigroup`" },
    { code: 'import { csv } from «"lawful/cvs"»;', says: "lawful/csv", cure: '"lawful/csv"' },
  ],
  "names/declared-twice": [{ code: "{ const «n» = 1; const n = 2; }", says: "declared twice" }],
  "names/used-too-soon": [
    {
      code: "const p: P.Parser<string> = P.apSecond(P.space, «q»);\nconst q: P.Parser<string> = P.alt(p, P.eol);",
      says: "Delay it",
      cure: "P.defer(() => q)",
    },
    { code: "const x = «y» + 1;\nconst y = 2;", says: "Move the definition" },
  ],
  "names/constant-changed": [
    { code: "const n = 0; «n» = 1;", says: "`let`", cure: "let n" },
    { code: 'if (m.tag === "Just") «m.value» = 1;', says: "`Just(…)`" },
  ],
  "names/missing-arrow": [{ code: "ns.map(«half(n)»);", says: "only its body", cure: "(n) => half(n)" }],
  "names/out-of-scope": [
    { code: "Maybe.bind(Maybe.bind(m, (n) => half(n)), () => half(«n»));", says: "only inside the function" },
  ],
  "names/constructor-as-type": [{ code: "const j: «Just»<number> = m;", says: "`Maybe<…>`" }],
  "names/method-without-dictionary": [
    { code: generic("«pure»(f(a))"), says: "`M.pure`", cure: "M.pure(f(a))" },
    { code: '«char»("a");', says: "`P.char`", cure: 'P.char("a")' },
  ],
  "names/wrong-holder": [{ code: generic("«F».pure(f(a))"), says: "belongs to `M`", cure: "M.pure" }],
  "names/module-not-imported": [{ code: "«C».errorPretty;", says: "import * as C", cure: '"lawful/csv"' }],
  "names/class-as-value": [
    { code: "<A>(E: Eq<A>, a: A) => «Eq».equals(a, a);", says: "`E.equals`", cure: "E.equals(a, a)" },
  ],
  "names/not-imported": [
    {
      code: "const all: Maybe<number>[] = [«Nothing», Nothing];",
      says: "not imported",
      cure: "Either, Nothing }",
    },
    { code: "const order = «Ordering».mempty;", says: "only as a type", cure: "type Ord, Ordering," },
    { code: "«join»(Maybe)(Just(m));", forbidden: ["join"], says: "Write that step yourself" },
  ],
  "names/undeclared-type-variable": [
    { code: "const same = (a: «A»): A => a;", says: "`<A>(…)`", cure: "<A>(a: A)" },
  ],
  "names/misspelt-name": [
    { code: "«Some»(1);", says: "`Just`", cure: "Just(1)" },
    { code: "«hlaf»(1);", says: "`half`", cure: "half(1)" },
  ],
  "names/unknown-name": [
    { code: "«Caseless».equals;", says: "Define it" },
    { code: 'const hand: "rock" | "paper" = «rock»;', says: "needs quotes", cure: '= "rock"' },
  ],

  "exports/not-exported": [
    { asks: "one: number", code: "const «one» = 1;", says: "not exported", cure: "export const one" },
    { asks: "total: number", code: "export const «totl» = 1;", says: "Call it `total`", cure: "const total" },
  ],
  "exports/too-loose": [
    { asks: "f: (n: number) => number", code: "export const f = (n: «any») => 1;", says: "too loose" },
  ],
  "exports/wrong-signature": [
    {
      asks: "f: (ns: readonly number[]) => number",
      code: "export const f = (ns: «number[]») => 1;",
      says: "readonly",
      cure: "(ns: readonly number[])",
    },
    {
      asks: "f: (a: number) => (b: number) => number",
      code: "export const «f» = (a: number, b: number) => a;",
      says: "`f(a)(b)`",
    },
    { asks: "f: <A>(a: A) => A", code: "export const «f» = (a: number) => a;", says: "for any types" },
  ],

  "calls/needless-new": [{ code: "«new Just(1)»;", says: "Leave `new` out", cure: "\nJust(1)" }],
  "calls/needless-dictionary": [
    { code: "P.many(«P.Parser»)(P.eol);", says: "does not take a dictionary", cure: "P.many(P.eol)" },
  ],
  "calls/missing-dictionary": [
    {
      code: "Do(List, function* ($) { yield* $(«guard(true)»); });",
      says: "a call of its own",
      cure: "guard(List)(true)",
    },
  ],
  "calls/curried-at-once": [
    { code: "«guard(List, true)»;", says: "`guard(List)(…)`", cure: "guard(List)(true)" },
  ],
  "calls/one-at-a-time": [{ code: "«Maybe.bind(m)(half)»;", says: "in one call", cure: "bind(m, half)" }],
  "calls/list-or-arguments": [
    { code: "P.choice(«P.eol, P.tab»);", says: "square brackets", cure: "([P.eol, P.tab])" },
    { code: "P.alt(«[P.eol, P.tab]»);", says: "separate arguments", cure: "alt(P.eol, P.tab)" },
  ],
  "calls/swapped-arguments": [
    { code: generic("M.bind(«k, ma»)"), says: "takes `ma` first", cure: "M.bind(ma, k)" },
  ],
  "calls/swapped-functions": [
    {
      code: "<R, A, B>(f: (a: A) => B, g: (r: R) => A, r: R): B => «g(f(r))»;",
      says: "wrong order",
      cure: "f(g(r))",
    },
  ],
  "calls/confusable": [
    { code: generic("«M.fmap»(k, ma)"), says: "makes two", cure: "M.bind(ma, k)" },
    { code: generic("«M.bind»(ma, f)"), says: "plain value", cure: "M.fmap(f, ma)" },
    {
      code: "const p: P.Parser<number> = «P.apFirst»(P.eol, P.decimal);",
      says: "keeps the result",
      cure: "P.apSecond",
    },
  ],
  "calls/wrong-count": [
    { code: "«P.alt(P.eol, P.tab, P.crlf)»;", says: "nest the calls" },
    { code: "«S.pure()»;", says: "pass `undefined`", cure: "pure(undefined)" },
    { code: "«P.count(3)»;", says: "`P.count(n, p)`" },
  ],
  "calls/swapped-parameters": [
    {
      code: 'List.foldr((«soFar, n») => soFar.trim() + n.toFixed(), "", ns);',
      says: "other order",
      cure: "(n, soFar)",
    },
  ],
  "calls/not-a-function": [
    { code: "<A>(M: Monoid<A>): A => «M.mempty»();", says: "leave the brackets off", cure: "M.mempty;" },
    {
      code: '(ff: Maybe<() => number>) => ff.tag === "Just" && «ff»(...[]);',
      says: "`ff.value`",
      cure: "ff.value(",
    },
    { code: "«S.get»(0);", says: "`runState(S.get, …)`" },
  ],
  "calls/wrong-dictionary": [
    {
      code: "<A, B>(T: Semigroup<A>, U: Semigroup<B>, b: B): B => «T».append(b, b);",
      says: "Use `U`",
      cure: "U.append",
    },
  ],

  "members/either-case": [{ code: "half(«e.value»);", says: '`e.tag === "Right"`' }],
  "members/dictionary-not-called": [
    { code: "«Either».fmap((n: number) => n, e);", says: "Call it first", cure: "Either<string>().fmap" },
  ],
  "members/not-narrowed": [
    { code: "m.«value»;", says: 'Test `m.tag === "Just"` first' },
    { code: "half(1).«value»;", says: "Keep it in a constant" },
    {
      code: '(a: Maybe<1>, b: Maybe<1>) => { if (a.tag === "Nothing" && b.tag === "Nothing") return 0; return a.«value»; };',
      says: "joins two conditions",
    },
  ],
  "members/wrong-case": [{ code: 'if (m.tag === "Nothing") m.«value»;', says: "known to be a `Nothing`" }],
  "members/readonly-changed": [
    {
      code: "const out: readonly number[] = []; out.«push»(1);",
      says: "take `readonly` off",
      cure: "out: number[]",
    },
    { code: "const back = ns.«reverse»();", says: "toReversed", cure: "ns.toReversed()" },
  ],
  "members/misspelt-member": [
    { code: generic("M.«flatMap»(ma, k)"), says: "called `bind`", cure: "M.bind" },
    { code: "text.«lenght»;", says: "`text.length`", cure: "text.length" },
  ],
  "members/function-as-method": [
    {
      code: "Maybe.«liftA3»((a: number) => a, m, m, m);",
      says: "`liftA3(Maybe)(…)`",
      cure: "liftA3(Maybe)(",
    },
  ],
  "members/other-class": [
    {
      code: "<F extends Kind>(F: Applicative<F>) => F.«bind»;",
      says: "takes a `Monad`. To run two things in turn",
    },
  ],
  "members/method-on-value": [
    { code: "m.«map»((n: number) => n);", says: "`Maybe.fmap(", cure: "Maybe.fmap((n: number) => n, m)" },
    { code: "m.«map»((n: number) => n);", forbidden: ["Maybe.fmap"], says: "Test `m.tag`" },
  ],
  "members/member-of-contents": [{ code: "«P.eol».length;", says: "`P.bind(P.eol, (x) => …)`" }],
  "members/no-such-member": [
    { code: "text.«value»;", says: "already the value", cure: "\ntext;" },
    { code: "({ width: 1 }).«size»;", says: "`width`" },
  ],

  "types/not-in-this-course": [
    { code: "namespace «Tree» { export const leaf = 0; }", says: "plain object" },
    { code: "«m as string»;", says: "does not convert" },
  ],
  "types/recursion-needs-type": [
    { code: "const «p» = P.alt(P.eol, P.defer(() => p));", says: "Write its type" },
  ],
  "types/type-arguments": [
    { code: "<F extends Kind>(fa: «F<number>») => fa;", says: "`Of<F, number>`", cure: "Of<F, number>" },
    { code: "type Mine = Functor<«Maybe<number>»>;", says: "`MaybeKind`", cure: "Functor<MaybeKind>" },
    { code: "Maybe.fmap<«number»>((n) => n, m);", says: "Leave the angle brackets out", cure: "fmap((n)" },
  ],
  "types/parameter-needs-type": [
    { code: "const f = («n») => half(n);", says: "Write its type", cure: "(n: number)" },
  ],
  "types/wrong-operator": [
    { code: "<A>(T: Semigroup<A>, a: A): A => «a» + a;", says: "`T.append(a, a)`", cure: "T.append(a, a)" },
    { code: "«m» * 2;", says: '`m.tag === "Just"`' },
  ],
  "types/never-equal": [
    { code: "m.tag === «Just»;", says: "in quotes", cure: '=== "Just"' },
    { code: 'm.tag === «"just"»;', says: "is never", cure: '=== "Just"' },
  ],
  "types/test-not-called": [{ code: "if («half») text;", says: "always true" }],
  "types/not-a-list": [{ code: "const [a, b] = «S.state((s) => [[1, 2], s])»;", says: "`S.bind(" }],
  "types/anything-else": [{ code: "«break;»", says: "Change the marked part" }],

  "values/missing-return": [
    {
      code: "const f = (n: number): Maybe<number> => { «half(n)»; };",
      says: "never returns it",
      cure: "return half(n)",
    },
    {
      code: 'const f = (): number => { switch (m.tag) { case "Just": return 1; } «}»;',
      says: 'no case for `"Nothing"`',
    },
  ],
  "values/action-returned": [
    {
      code: `const r: State<number, number> = ${block("return «S.pure(1)»;")}`,
      says: "the block wraps it",
      cure: "return 1;",
    },
  ],
  "values/wrapped-twice": [
    { code: "const r: Maybe<number> = «Just(half(1))»;", says: "a layer too many", cure: "= half(1)" },
  ],
  "values/variable-needs-type": [
    {
      code: "<A>(as: readonly A[]): readonly A[] => { const «kept» = []; for (const a of as) if (!kept.some((k) => k === a)) kept.push(a); return kept; };",
      says: "`const kept: A[] = …`",
      cure: "kept: A[]",
    },
    {
      code: "(): readonly [number, string] => { const «pair» = [1, text]; return pair; };",
      says: "Say what it is",
      cure: "pair: readonly [number, string]",
    },
    {
      code: generic(
        "{ let «all» = M.pure([]); all = M.fmap((x) => [x], ma); return all; }",
        "Of<M, readonly A[]>",
      ),
      says: "Say what it is",
      cure: "all: Of<M, readonly A[]>",
    },
  ],
  "values/seed-needs-type": [
    {
      code: "const r: string | boolean = [text].reduce((all, s) => s === all, «text»);",
      says: "guesses wrongly",
      cure: "reduce<string | boolean>",
    },
  ],
  "values/readonly-list": [
    {
      code: "const sum = (all: number[]) => all.length; sum(«ns»);",
      says: "Nothing changes the list",
      cure: "all: readonly number[]",
    },
  ],
  "values/result-needs-type": [
    {
      code: "const pair = () => «[1, text]»; const r: readonly [number, string] = pair();",
      says: "`as const`",
      cure: "[1, text] as const",
    },
    { code: "const r: readonly [number, number] = «ns.map((n) => n)»;", says: "Write each item out" },
  ],
  "values/index-parameter": [
    { code: "[text].map((i) => half(«i»));", says: "index comes second", cure: "(_, i)" },
  ],
  "values/changes-in-place": [{ code: "const r: number[] = «[1].push(2)»;", says: "the new length" }],
  "values/field-carried-over": [
    {
      code: "(o: { a: 1; b: 1 }): { a: string; b: string } => ({ «...o», a: text });",
      says: "`{ ...o, b: … }`",
    },
  ],
  "values/instance-for-part": [
    { code: "(N: Monoid<number>): Monoid<Maybe<number>> => «N»;", says: "`maybeMonoid(N)`" },
  ],
  "values/one-layer-deep": [
    { code: "List.fmap(«half», [m]);", says: "`List.fmap((inner) => Maybe.bind(inner, half), [m])`" },
  ],
  "values/needs-ordering": [
    { code: "(a: number, b: number): Ordering => «a - b»;", says: "`LT`, `EQ` or `GT`" },
  ],
  "values/absent-value": [
    { code: "const r: Maybe<number> = «null»;", says: "`Nothing`", cure: "= Nothing" },
    { code: "half(«ns.at(0)»);", says: "may be missing" },
  ],
  "values/unwrapped-too-soon": [
    {
      code: '(): Maybe<number> => (m.tag === "Just" ? «m.value» : m);',
      says: "use it whole",
      cure: "? m : m",
    },
  ],
  "values/wrong-fields": [
    { code: "const o: { width: number } = { «widht»: 1 };", says: "called `width`", cure: "{ width: 1 }" },
    { code: "const o: { x: number; y: number } = «{ x: 1 }»;", says: "`y: …`" },
  ],
  "values/not-called": [
    { code: "<R, B>(g: (r: R) => B) => (r: R): B => «g»;", says: "not been called", cure: "=> g(r)" },
  ],
  "values/layer-too-many": [
    {
      code: 'if (m.tag === "Just") half(«m»);',
      says: "`half` needs a `number`, but `m` is a `Maybe<number>`. The value is inside it: `m.value`.",
      cure: "half(m.value)",
    },
    { code: generic("k(«ma»)"), says: "`M.bind(ma, (x) => …)`" },
    { code: block("half(«S.get»);"), says: "Run it", cure: "half(yield* $(S.get))" },
  ],
  "values/other-monad": [
    {
      code: 'import { StateT } from "lawful";\nconst T = StateT<number>()(Maybe);\nDo(T, function* ($) { yield* $(«m»); });',
      says: "another layer",
      cure: "T.lift(m)",
    },
    { code: "const r: readonly [number, number] = «S.get»;", says: "`runState(S.get, …)`" },
  ],
  "values/wrong-tuple": [
    { code: "const r: readonly [number, string] = «[text, 1]»;", says: "wrong order", cure: "[1, text]" },
    { code: "const r: readonly [number, string] = «(1, text)»;", says: "square brackets", cure: "[1, text]" },
  ],
  "values/function-not-applied": [{ code: generic("M.pure(«a»)"), says: "`f(a)`", cure: "M.pure(f(a))" }],
  "values/layer-too-few": [
    {
      code: generic("M.bind(ma, (x) => (x === a ? «f(x)» : k(x)))"),
      says: "a layer too few",
      cure: "M.pure(f(x))",
    },
    {
      code: "const r: Either<string, string> = «text.trim()»;",
      says: "or `Left(text.trim())` if it is an error",
    },
    { code: 'P.many(«"a"»);', says: "not a parser", cure: 'P.char("a")' },
  ],
  "values/needs-function": [
    { code: "P.defer(«P.eol»);", says: "only when it is needed", cure: "() => P.eol" },
  ],
  "values/wrong-parameters": [
    {
      code: "const f: (pair: readonly [number, number]) => number = «(a, b) => a + b»;",
      says: "one pair",
      cure: "([a, b])",
    },
    {
      code: "const f: (a: number) => (b: number) => number = «(a: number, b: number) => a»;",
      says: "one at a time",
    },
  ],
  "values/wrong-result": [
    { code: "const f: (s: string) => Maybe<number> = «parseFloat»;", says: "Wrap its result" },
  ],
  "values/wrong-primitive": [{ code: "half(«text»);", says: "`Number(text)`" }],
  "values/wrong-contents": [
    { code: "const p: P.Parser<string> = «P.some(P.letterChar)»;", says: 'parts.join("")' },
  ],
  "values/other-mismatch": [
    {
      code: generic("«42»"),
      says: "`go` must return an `Of<M, B>`, but `42` is a `number`. You can make one with `M.pure(…)`",
    },
  ],

  "sight/block-not-generator": [
    {
      code: "Do(S, «async ($) => »{ return await $(S.get); });",
      says: "must be a generator",
      cure: "return yield* $(S.get)",
    },
  ],
  "sight/yield-in-callback": [
    { code: block("ns.forEach((n) => { «yield»* $(S.put(n)); });"), says: "`for (const n of ns) { … }`" },
  ],
  "sight/bad-yield": [
    { code: block("«yield $(S.put(1))»; yield $(S.put(2));"), says: "no star", cure: "yield* $(S.put(2))" },
    { code: block("«yield* S.put(1)»;"), says: "without `$`", cure: "yield* $(S.put(1))" },
    { code: block("«$(S.put(1))»;"), says: "never run", cure: "yield* $(S.put(1))" },
  ],
  "sight/assignment-in-test": [{ code: 'if (m.tag «=» "Just") text;', says: "`===`", cure: "m.tag === " }],
  "sight/loop-over-keys": [{ code: "for (const n «in» ns) half(n);", says: "`for … of`", cure: "n of ns" }],
  "sight/compared-by-identity": [
    {
      code: 'import { Nothing } from "lawful";\nconst n = «m === Nothing» ? 0 : m.value;',
      says: "very same object",
      cure: 'm.tag === "Nothing"',
    },
  ],
  "sight/always-true": [{ code: "const r = «m» ?? half(1);", says: "always picks it" }],
  "sight/lists-without-comma": [
    { code: "const rows = [[1, 2«]»\n[3, 4]];", says: "no comma", cure: "[1, 2]," },
  ],
  "sight/spread-collection": [{ code: "const copy = { «...new Map([[1, 2]])» };", says: "`new Map(" }],
  "sight/bind-of-function": [
    { code: "half.«bind»((n: number) => n);", says: "JavaScript gives every function" },
  ],
  "sight/function-not-returned": [
    { code: "const f = (): ((n: number) => Maybe<number>) => «half(1)»;", says: "`(n) => …`" },
  ],
  "sight/action-dropped": [
    { code: block("«S.put(1)»;"), says: "Nothing runs it", cure: "yield* $(S.put(1))" },
  ],
  "sight/return-in-for-each": [{ code: "ns.forEach((n) => { «return n;» });", says: "Use a loop" }],
  "sight/method-not-called": [
    { code: "text.«trim» === text.trim;", says: "not called", cure: "text.trim() === text.trim()" },
  ],
  "sight/result-dropped": [{ code: "(s: string) => { «s.trim()»; return s; };", says: "`s = s.trim()`" }],
  "sight/plain-template": [{ code: 'const s = «"${text}!"»;', says: "backticks", cure: "`${text}!`" }],
  "sight/operator-on-any-type": [
    { code: "<A>(O: Ord<A>, a: A, b: A) => «a < b»;", says: "`O.compare(…, …)`" },
  ],
  "sight/empty-counts-as-false": [
    { code: "const first = ns.at(0); if (!«first») text;", says: "also counts `0`" },
  ],
  "sight/never-used": [
    { code: "(s: number) => { const [a, «next»] = [s, s]; return [a, s]; };", says: "`next` is never used" },
  ],
  "sight/in-for-items": [{ code: 'if («"," in text») text;', says: "includes", cure: 'text.includes(",")' }],
  "sight/sorted-as-text": [{ code: "ns.«toSorted»();", says: "sorted as text", cure: "a - b" }],
  "sight/list-as-text": [
    { code: "P.fmap((digits) => Number(«digits»), P.some(P.digitChar));", says: '`digits.join("")`' },
  ],
  "sight/try-round-action": [
    {
      code: 'import type { MonadError } from "lawful";\n<M extends Kind>(M: MonadError<string, M>, ma: Of<M, 1>) => { «try» { return ma; } catch { return ma; } };',
      says: "`M.catchError(",
    },
  ],
  "sight/loop-sides-swapped": [
    {
      code: "const r: Maybe<string> = Maybe.tailRec((n: number) => Just(n > 0 ? Right(n - 1) : «Left(text)»), 3);",
      says: "Exchange `Left` and `Right`",
    },
  ],
  "sight/body-between": [
    {
      code: 'P.between(P.char("("), «P.decimal», P.char(")"));',
      says: "both ends first",
      cure: 'P.char(")"), P.decimal',
    },
  ],
  "sight/action-as-result": [
    { code: block("return «S.put(1)»;"), says: "never run", cure: "return yield* $(S.put(1))" },
  ],
  "sight/changed-on-replay": [
    {
      code: "const seen: number[] = []; Do(List, function* ($) { «seen.push(yield* $(ns))»; });",
      says: "inside the block",
    },
  ],
  "sight/surprising-default": [
    { code: "ns.«join»();", says: "a comma" },
    { code: `text.«replace»("'", "''");`, says: "`replaceAll`" },
  ],
  "values/needs-a-step": [
    {
      code: 'import * as O from "lawful/options";\nconst p: O.Parser<number> = «O.int»;',
      says: "`O.argument(O.int)`",
    },
  ],
  "values/inside-out": [
    {
      code: "const p: P.Parser<Maybe<number>> = «Just(P.decimal)»;",
      says: "inside out",
      cure: "P.fmap(Just, P.decimal)",
    },
  ],
  "values/smaller-piece": [
    {
      code: "type Nest<A> = { size: number; inner: Nest<A> };\nconst total = <A>(nest: Nest<A>): number => Math.max(nest.size, «nest.inner»);",
      says: "`total(nest.inner)`",
    },
  ],
  "values/list-of-layers": [
    {
      code: "const r: Maybe<readonly number[]> = «ns.map(half)»;",
      says: "`List.sequenceA(Maybe)(ns.map(half))`",
    },
  ],
  "values/arrows-do-not-meet": [
    {
      code: 'import type { Arrow, Kind2, Of2 } from "lawful";\n<T extends Kind2>(T: Arrow<T>, test: Of2<T, number, boolean>, route: Of2<T, readonly [boolean, number], string>) => T.compose(«route», test);',
      says: "`T.fanout(test, T.id())`",
    },
  ],
  "calls/needless-spread": [
    {
      code: "<A>(M: Monoid<A>, all: A[]) => M.mconcat(«...all»);",
      says: "the list itself",
      cure: "mconcat(all)",
    },
  ],
  "calls/misplaced-bracket": [
    {
      code: "P.alt(P.apSecond(P.eol, P.tab, P.crlf«)»);",
      says: "in the wrong place",
      cure: "P.tab), P.crlf);",
    },
  ],
  "calls/swapped-dictionaries": [
    { code: "«Maybe.traverse(List)»(half, ns);", says: "wrong way round", cure: "List.traverse(Maybe)" },
  ],
  "types/wrong-type-arguments": [
    { code: "Maybe.bind«<string, number>»(m, half);", says: "Leave them out", cure: "bind(m, half)" },
  ],
  "types/wrong-annotation": [
    {
      code: "() => { const copy: «ReadonlyMap<1, 1>» = new Map<1, 1>(); copy.delete(1); };",
      says: "Change its type",
      cure: "copy: Map<1, 1>",
    },
  ],
  "values/other-container": [
    {
      code: 'import { LazyList } from "lawful";\nconst r: readonly number[] = «LazyList.from(ns)»;',
      says: "Spread",
      cure: "[...LazyList.from(ns)]",
    },
    {
      code: 'import { LazyList } from "lawful";\nconst r: LazyList<number> = «[]»;',
      says: "another type",
      cure: "= LazyList.empty",
    },
  ],
  "sight/result-not-returned": [
    {
      code: "(n: number) => { if (n < 0) «Left(text)»; return Right(n); };",
      says: "throws it away",
      cure: "return Left(text)",
    },
  ],
  "values/function-for-other-contents": [
    { code: "const pad = (s: string) => (n: number) => s; Maybe.fmap(«pad», m);", says: "`pad(…)`" },
  ],
  "values/swapped-layers": [
    {
      code: 'import { composeFunctor } from "lawful";\ncomposeFunctor(«Maybe, List»).fmap((n: number) => n, [m] as readonly Maybe<number>[]);',
      says: "outer layer comes first",
      cure: "(List, Maybe)",
    },
  ],
  "sight/object-as-text": [{ code: "const s = `got ${«m»}`;", says: '`m.tag === "Just"`' }],
  "values/several-layers": [
    {
      code: "const p: P.Parser<{ x: number; y: number }> = P.pure({ x: «P.decimal», y: P.decimal });",
      says: "`P.liftA2((a, b) => …, P.decimal, P.decimal)`",
    },
  ],
  "values/unused-in-its-place": [
    { code: "P.fmap((s): { text: string; n: number } => ({ n: 1, text: «m» }), P.eol);", says: "write `s`" },
  ],
  "calls/pair-as-two-parameters": [
    { code: "[[1, text] as const].map((«n, s») => half(n));", says: "its index", cure: "([n, s])" },
  ],
  "sight/assignment-in-object": [
    { code: "const o = { text «=» 'a', ns = [] };", says: "not `=`", cure: "text: 'a', ns: []" },
  ],
  "calls/curried-callback": [
    {
      code: "const r: Maybe<number> = Maybe.liftA2(«(a: number) => (b: number) =>» a + b, m, m);",
      says: "`(a, b) => …`",
      cure: "(a: number, b: number) =>",
    },
  ],
  "calls/run-in-wrong-order": [
    {
      code: 'import { ExceptT, runExceptT, runState } from "lawful";\nconst one = ExceptT<string>()(S).pure(1);\nrunExceptT(«runState»(one, 0));',
      says: "run first",
      cure: "runState(runExceptT(one), 0)",
    },
  ],
};
