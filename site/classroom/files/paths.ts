import { asUtf8, type CodePage, decoderFor, likeliestCodePage } from "./code-pages.ts";

/** A name that is not UTF-8 keeps its bytes as private-use characters, so that its code page can be chosen later. */
const RAW = 0xf700;
const HAS_RAW = /[\uf780-\uf7ff]/;

/** Many tools write names in UTF-8 without saying so. */
export const zipName = (bytes: Uint8Array): string =>
  asUtf8(bytes)?.replaceAll("\\", "/") ??
  Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : RAW + byte)).join("");

const bytesOf = (raw: string): Uint8Array => Uint8Array.from(raw, (unit) => unit.charCodeAt(0) % 0x100);

/** Nothing if no path is in need of one. */
export function codePageOfPaths(paths: readonly string[], names: readonly string[]): CodePage | undefined {
  const raw = paths.flatMap((path) => path.split("/")).filter((part) => HAS_RAW.test(part));
  return raw.length === 0 ? undefined : likeliestCodePage(bytesOf(raw.join("\n")), names);
}

export const legiblePath = (path: string, codePage: CodePage = "cp437"): string =>
  path
    .split("/")
    .map((part) => (HAS_RAW.test(part) ? decoderFor(codePage)(bytesOf(part)).replaceAll("\\", "/") : part))
    .join("/")
    .normalize();

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
