import { base } from "../urls.ts";

/** Each course on an origin has keys of its own. No path holds a space, so no course's keys start like another's. */
export const storageKey = (key: string): string => `lawful ${base} ${key}`;

export const ASSIGNMENT_KEY = "v1 assignment";
