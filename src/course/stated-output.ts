/** Output that an example says it prints, and the line of the bare code that it belongs to. */
export interface StatedOutput {
  readonly line: number;
  readonly text: string;
}

export interface Example {
  readonly code: string;
  readonly stated: readonly StatedOutput[];
}

/** Takes the `// => …` comments out of an example. One on a line of its own belongs to the line above. */
export function splitExample(source: string): Example {
  const lines: string[] = [];
  const stated: StatedOutput[] = [];
  for (const text of source.split("\n")) {
    const comment = /(?:^|\s+)\/\/ =>(?: (.*))?$/.exec(text);
    const code = text.slice(0, comment?.index);
    if (!comment || code !== "") lines.push(code);
    if (comment) stated.push({ line: lines.length, text: comment[1] ?? "" });
  }
  return { code: lines.join("\n"), stated };
}
