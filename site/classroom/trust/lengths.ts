/** An answer that adds less than this to its starter is one that learners often reach independently. */
export const LONG_ANSWER = 25;
