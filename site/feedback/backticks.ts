/** Splits a message so that the parts at odd indexes are its code. A backtick with no partner is only text. */
export const splitAtCode = (message: string): string[] => message.split(/`([^`]+)`/);

/** For a place that cannot set code apart by its type. */
export const withQuotedCode = (message: string): string =>
  splitAtCode(message)
    .map((part, index) => (index % 2 === 0 ? part : `‘${part}’`))
    .join("");
