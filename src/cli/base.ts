import { type Either, Left, Right } from "../core/index.ts";

/** These mean the same in an address, HTML, CSS, JSON and a script, so a base never needs escaping. */
const SEGMENT = /^([\w.~+@-]|%[\dA-F]{2})+$/i;

/** Reads the path that a site is hosted under, and gives it a slash at each end. */
export function baseFrom(text: string): Either<string, string> {
  if (text === "/") return Right(text);
  const segments = text.replace(/^\//, "").replace(/\/$/, "").split("/");
  const refuse = (reason: string): Either<string, string> =>
    Left(`a base is a path such as /cs101/, and "${text}" ${reason}`);
  if (text.trim() === "") return refuse("is empty");
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(text)) return refuse("starts with a scheme, a host or a drive");
  if (segments.includes("")) return refuse("has two slashes together");
  if (segments.some((segment) => /^(\.|%2e){1,2}$/i.test(segment))) return refuse("has . or .. in it");
  if (!segments.every((segment) => SEGMENT.test(segment)))
    return refuse("has a character other than A-Z, a-z, 0-9, -_.~+@ and escapes such as %20");
  return Right(`/${segments.join("/")}/`);
}
