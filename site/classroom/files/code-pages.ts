/** The encodings that a spreadsheet or a zip may use without saying so. The commonest come first. */
export const CODE_PAGES = {
  "windows-1252": "Western European (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  cp850: "Western European (DOS 850)",
  cp437: "United States (DOS 437)",
  cp852: "Central European (DOS 852)",
  ibm866: "Cyrillic (DOS 866)",
  gbk: "Simplified Chinese (GBK)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-kr": "Korean (EUC-KR)",
  big5: "Traditional Chinese (Big5)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-1258": "Vietnamese (Windows-1258)",
  "windows-874": "Thai (Windows-874)",
  macintosh: "Western European (Mac)",
  "utf-8": "UTF-8, with damaged letters",
} as const;

export type CodePage = keyof typeof CODE_PAGES;

export const isCodePage = (name: unknown): name is CodePage =>
  typeof name === "string" && Object.hasOwn(CODE_PAGES, name);

/** The bytes from 0x80 up, in the code pages that browsers have no decoder for. */
const UPPER_HALVES: Partial<Record<CodePage, string>> = {
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
  cp852:
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0",
};

export function decoderFor(codePage: CodePage): (bytes: Uint8Array) => string {
  const upper = UPPER_HALVES[codePage];
  if (upper)
    return (bytes) =>
      Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : upper[byte - 0x80])).join("");
  const decoder = new TextDecoder(codePage);
  return (bytes) => decoder.decode(bytes);
}

export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** What text seldom has unless it was read in the wrong code page. */
const ODDITIES = [
  /[^\p{L}\p{M}\p{ASCII}’]/gu,
  /[\uff61-\uff9f]/g,
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}/gu,
  /[a-z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}[a-z]/giu,
  /[À-ɏ](?=[À-ɏ]{2})/gu,
];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** The code page that spells most of the `known` names, or failing that gives the least odd text. */
export function likeliestCodePage(bytes: Uint8Array, known: readonly string[] = []): CodePage {
  const expected = new Set(known.flatMap(wordsOf));
  let best: { codePage: CodePage; score: number } = { codePage: "windows-1252", score: -Infinity };
  for (const codePage of Object.keys(CODE_PAGES).filter(isCodePage)) {
    const text = decoderFor(codePage)(bytes.subarray(0, 20_000));
    const hits = wordsOf(text).filter((word) => /\P{ASCII}/u.test(word) && expected.has(word)).length;
    const oddities = ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
    const score = 10 * hits - oddities;
    if (score > best.score) best = { codePage, score };
  }
  return best.codePage;
}
