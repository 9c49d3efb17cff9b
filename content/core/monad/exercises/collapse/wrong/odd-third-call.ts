type Settled = { readonly tag: "Settled"; readonly value: unknown };

let calls = 0;

export const a: unknown = 1;

export const k = (): Settled => ({ tag: "Settled", value: ++calls === 3 });
