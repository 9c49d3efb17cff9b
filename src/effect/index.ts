/**
 * A small effect system, after Haskell's effectful. An `Eff<Es, A>` is a computation that gives an `A`
 * and may use the effects in the union `Es`, such as `State`, `Reader` and `NonDet`. Start by writing
 * a `Do` block with the instance `Eff<Es>()`. Then wrap it in one handler for each effect, such as
 * `runStateLocal`, and get the result with `runPureEff`. `interpret` makes a handler for an effect of
 * your own.
 */

export * from "./eff.ts";
export * from "./interpret.ts";
export * from "./state.ts";
export * from "./reader.ts";
export * from "./writer.ts";
export * from "./error.ts";
export * from "./non-det.ts";
export * from "./call-stack.ts";
export * from "./io.ts";
