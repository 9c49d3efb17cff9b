let calls = 0;

export const m: readonly number[] = [1];

export const f = (): readonly number[] => [++calls === 3 ? 1 : 0];

export const g = (): readonly number[] => [];
