// The scalar values of a YAML file.

import { escaped, type Value } from "./values.ts";
import { matchFrom, notYaml, type Scalar } from "./yaml_scalars.ts";
import { scanValues } from "./yaml_scanner.ts";
import { blockText, doubleQuotedText, plainText, singleQuotedText } from "./yaml_text.ts";

/** What YAML 1.1 or 1.2 keeps only as an escape. */
const UNPRINTABLE = /[\p{Control}\p{Surrogate}\u2028\u2029\ufeff\ufffe\uffff]/gu;
const FIRST_ON_LINE = /(?<=[\r\n] *)/y;
const BLANKS = /[ \t]*/y;
const CIPHERTEXT = /^ENC\([\w+/=]*\)$/;

function forDoubleQuotes(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replace(UNPRINTABLE, escaped);
}

/** Double quotes keep any text a string, in any context and for every version of YAML. */
function quoted(text: string): string {
  return `"${forDoubleQuotes(text)}"`;
}

function ifPrintable(text: string): string | undefined {
  return text.search(UNPRINTABLE) < 0 ? text : undefined;
}

/** What a scalar's style decides. */
type Style = Omit<Value, "start" | "text">;

function plainStyle(source: string, { end }: Scalar): Style {
  // SnakeYAML takes a tab after a plain scalar, and not after a quoted one.
  const blanks = matchFrom(BLANKS, source, end)![0];
  return {
    end: end + blanks.length,
    read: plainText,
    write: (text) =>
      CIPHERTEXT.test(text) ? text + blanks : quoted(text) + blanks.replaceAll("\t", " "),
    writePiece: (text) => CIPHERTEXT.test(text) ? text : undefined,
  };
}

function singleQuotedStyle(_source: string, { end }: Scalar): Style {
  const writePiece = (text: string) => ifPrintable(text)?.replaceAll("'", "''");
  return { end, read: singleQuotedText, write: quoted, writePiece };
}

function doubleQuotedStyle(source: string, { start, end }: Scalar): Style {
  function refuse(at: number): never {
    throw notYaml(
      source,
      start + at,
      "a backslash starts no escape. Double it, or use single quotes",
    );
  }
  const read = (own: string) => doubleQuotedText(own, refuse);
  return { end, read, write: quoted, writePiece: forDoubleQuotes };
}

const QUOTED_STYLES: Record<string, typeof plainStyle> = {
  "'": singleQuotedStyle,
  '"': doubleQuotedStyle,
};

function blockStyle(source: string, { start, end, indent = 0 }: Scalar): Style {
  // The line ends after the text stay in the file, whatever takes the scalar's place.
  let last = end;
  while (" \r\n".includes(source[last - 1])) last--;
  const [, comment] = /^\S*([^\r\n]*)/.exec(source.slice(start, last))!;
  // A header may be level with its key, and other scalars may not.
  const margin = matchFrom(FIRST_ON_LINE, source, start) ? " " : "";
  return {
    end: last,
    read: (own) => blockText(own + source.slice(last, end), indent),
    write: (text) => margin + (CIPHERTEXT.test(text) ? text : quoted(text)) + comment,
    // An empty piece, or a space at its start, could change the indent.
    writePiece: (text) => /^\S/.test(text) ? ifPrintable(text) : undefined,
  };
}

/** Every scalar of every document that is not part of a key and may hold a marker, in order. */
export function* yamlValues(source: string): Generator<Value> {
  // A carriage return alone ends a line too (YAML 1.2, 5.4). The offsets stay as they were.
  for (const scalar of scanValues(source.replace(/\r(?!\n)/g, "\n"))) {
    const { start, indent } = scalar;
    const styleOf = indent !== undefined ? blockStyle : QUOTED_STYLES[source[start]] ?? plainStyle;
    const style = styleOf(source, scalar);
    yield { ...style, start, text: style.read(source.slice(start, style.end)) };
  }
}
