// The text that a YAML scalar of each style stands for (YAML 1.2, chapters 7 and 8).

/** The escapes of one character (5.7). */
const ESCAPES: Record<string, string> = {
  "0": "\0",
  a: "\x07",
  b: "\b",
  t: "\t",
  "\t": "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  e: "\x1b",
  " ": " ",
  '"': '"',
  "/": "/",
  "\\": "\\",
  N: "\x85",
  _: "\xa0",
  L: "\u2028",
  P: "\u2029",
};

const WHITE_SPACE = /[ \t\r\n]+/g;
const ESCAPE_OR_WHITE_SPACE =
  /\\(?:[\r\n][ \t\r\n]*|x\p{AHex}{2}|u\p{AHex}{4}|U00(?:0\p{AHex}|10)\p{AHex}{4}|.)|[ \t\r\n]+/gsu;
/** A line that is not indented, the empty lines after it, and then another such line. */
const FOLDABLE = /(?<![^\n])([^ \t\n][^\n]*)\n(\n*)(?=[^ \t\n])/g;

/** White space across lines is a line feed for each empty line, or else `joint`. */
function fold(space: string, joint: string): string {
  const breaks = space.match(/\r\n?|\n/g)?.length;
  return breaks ? "\n".repeat(breaks - 1) || joint : space;
}

/** The text of a plain scalar, without any white space after it. */
export function plainText(source: string): string {
  return source.replace(
    WHITE_SPACE,
    (space, at) => at + space.length < source.length ? fold(space, " ") : "",
  );
}

/** The text of a scalar in single quotes. */
export function singleQuotedText(source: string): string {
  return plainText(source).slice(1, -1).replaceAll("''", "'");
}

/** The text of a scalar in double quotes. `refuse` is told where an unknown escape is. */
export function doubleQuotedText(source: string, refuse: (at: number) => never): string {
  return source.slice(1, -1).replace(ESCAPE_OR_WHITE_SPACE, (found, at) => {
    if (found[0] !== "\\") return fold(found, " ");
    if ("\r\n".includes(found[1])) return fold(found, "");
    if (/^.[xuU]./.test(found)) return String.fromCodePoint(parseInt(found.slice(2), 16));
    return ESCAPES[found[1]] ?? refuse(at + 1);
  });
}

/** The text of a block scalar, from its header to the last of its lines, which have this indent. */
export function blockText(source: string, indent: number): string {
  const [header, indicators] = /^(\S*)[^\r\n]*/.exec(source)!;
  const lines = source.slice(header.length).replace(
    new RegExp(`(?:\r\n?|\n) {0,${indent}}`, "g"),
    "\n",
  ).slice(1);
  const text = indicators[0] === ">"
    ? lines.replace(FOLDABLE, (_, line, empty) => line + (empty || " "))
    : lines;
  if (indicators.includes("+")) return text;
  let end = text.length;
  while (text[end - 1] === "\n") end--;
  return text.slice(0, end > 0 && !indicators.includes("-") ? end + 1 : end);
}
