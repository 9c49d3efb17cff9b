/** What compiling puts before a name that is exported or imported. */
const PREFIX = String.raw`(?<![\w$.])(?:exports|_(?:lawful|laws|combinators|nonempty|parser|csv|options|markup|effect|three)\d*)\.`;
const prefixed = new RegExp(String.raw`\(0 ?, ?${PREFIX}([\w$]+)\)|${PREFIX}(?=[\w$])`, "g");

/** Compiling turns `Just(x)` into `_lawful.Just.call(void 0, x)`; messages use names as they were written. */
export const withSourceNames = (text: string): string =>
  text
    .replaceAll(prefixed, "$1")
    .replaceAll(/\.call\((void 0|undefined),? ?/g, "(")
    .replaceAll(/\.call(?=\(\.\.\.\)| is not a function|$)/g, "");

/** Printed values, without the names that compiling the code or minifying the library made up. */
export const withPlainNames = (text: string, source = ""): string =>
  // A function that is joined to a string gives its compiled text. Any other text is left alone.
  (text.includes(".call(void 0") ? withSourceNames(text) : text).replaceAll(
    /\[function ([\w$]{1,3})\]/g,
    // So short a name means something only if the code has it too.
    (whole, name: string) => (source.split(/[^\w$]+/).includes(name) ? whole : "[function]"),
  );
