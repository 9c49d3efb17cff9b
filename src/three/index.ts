/**
 * `Three`, a decision tree that stores a function of bits, and the classes for walking through it,
 * after the Haskell package dep-software. Start with `fromTruthTable` to build a tree. `Three.walk`
 * follows a list of bits, and `Three.nwalk` follows a path in which a `DontCare` takes both branches.
 * `Automaton` is a second instance of the same classes, `Walkable` and `NonDeterministicWalkable`.
 */

export * from "./walkable.ts";
export * from "./non-deterministic-walkable.ts";
export * from "./three-value.ts";
export * from "./three.ts";
export * from "./instances.ts";
export * from "./paths.ts";
export * from "./simplify.ts";
export * from "./truth-table.ts";
export * from "./automaton.ts";
