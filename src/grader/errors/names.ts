/** Compiling turns `Just(x)` into `_lawful.Just.call(void 0, x)`; messages use names as they were written. */
export const withSourceNames = (text: string): string =>
  text
    .replaceAll(
      /(?<![\w$.])(exports|_(lawful|laws|combinators|nonempty|parser|csv|options|markup|effect|three)\d*)\.(?=[\w$])/g,
      "",
    )
    .replaceAll(/\(0 ?, ?([\w$.]+)\)/g, "$1")
    .replaceAll(/\.call\((void 0|undefined),? ?/g, "(")
    .replaceAll(/\.call(?=\(\.\.\.\)|$)/g, "");

/** The library is minified, so a function's very short name means something only if the code has it too. */
export const withoutMinifiedNames = (text: string, source = ""): string =>
  text.replaceAll(/\[function ([\w$]{1,3})\]/g, (whole, name: string) =>
    source.split(/[^\w$]+/).includes(name) ? whole : "[function]",
  );
