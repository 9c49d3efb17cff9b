// What the build puts in the place of the base path, and round each solution. None of it reaches the finished site.
export const MARK = "lawful-mark-5d1c9e70";
export const BASE_MARK = `/${MARK}/`;
export const SOLUTION_START = `<!--${MARK}-solution-->`;
export const SOLUTION_END = `<!--${MARK}-end-->`;
