// The scalar values of a YAML file.

import { CST } from "yaml";
import { escaped, type Value } from "./values.ts";
import { matchFrom, notYaml, type Scalar } from "./yaml_scalars.ts";
import { scanValues } from "./yaml_scanner.ts";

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

/** A carriage return alone ends a line too (YAML 1.2, 5.4). The offsets stay as they were. */
function withLineFeeds(source: string): string {
  return source.replace(/\r(?!\n)/g, "\n");
}

/** Empty lines after an escaped line break are line feeds (YAML 1.2, 7.3.1). The library folds them. */
function withEscapedBreaks(type: string, source: string): string {
  if (type !== "double-quoted-scalar") return source;
  return source.replace(
    /\\(?:\r?\n([ \t\r\n]*)|.)/gs,
    (escape, blank?: string) =>
      blank?.replace(/[^\n]/g, "").replaceAll("\n", "\\n").concat("\\\n") ?? escape,
  );
}

const FLOW_STYLES = {
  "'": {
    type: "single-quoted-scalar",
    writePiece: (text: string) => ifPrintable(text)?.replaceAll("'", "''"),
  },
  '"': { type: "double-quoted-scalar", writePiece: forDoubleQuotes },
  plain: { type: "scalar", writePiece: (text: string) => CIPHERTEXT.test(text) ? text : undefined },
} as const;

function flowValue(source: string, { start, end }: Scalar): Value {
  const first = source[start];
  const { type, writePiece } = FLOW_STYLES[first === "'" || first === '"' ? first : "plain"];
  const read = (own: string) =>
    CST.resolveAsScalar(
      { type, offset: start, indent: 0, source: withEscapedBreaks(type, withLineFeeds(own)) },
      false,
      (offset, code) => {
        // The library's own message can quote the file.
        if (code === "BAD_DQ_ESCAPE") {
          throw notYaml(
            source,
            offset,
            "a backslash starts no escape. Double it, or use single quotes",
          );
        }
      },
    ).value;
  const text = read(source.slice(start, end));
  if (type !== "scalar") return { start, end, text, read, write: quoted, writePiece };
  // SnakeYAML takes a tab after a plain scalar, and not after a quoted one.
  const blanks = matchFrom(BLANKS, source, end)![0];
  return {
    start,
    end: end + blanks.length,
    text,
    read: (edited) => read(edited.slice(0, edited.length - blanks.length)),
    write: (text) =>
      CIPHERTEXT.test(text) ? text + blanks : quoted(text) + blanks.replaceAll("\t", " "),
    writePiece,
  };
}

function blockValue(source: string, { start, end }: Scalar, indent: number): Value {
  // The line ends after the text stay in the file, whatever takes the scalar's place.
  let last = end;
  while (" \r\n".includes(source[last - 1])) last--;
  const own = source.slice(start, last);
  const trailer = source.slice(last, end);
  const [firstLine, indicators, comment] = /^([|>][-+\d]*)([^\r\n]*)/.exec(own)!;
  // A header may be level with its key, and other scalars may not.
  const margin = matchFrom(FIRST_ON_LINE, source, start) ? " " : "";
  // The indent is known, so it is stated, as one more than that of a made-up parent.
  const header = indicators.replace(/\d/, "") + "1";
  const read = (edited: string) =>
    CST.resolveAsScalar(
      {
        type: "block-scalar",
        offset: start,
        indent: indent - 1,
        props: [{ type: "block-scalar-header", offset: start, indent: 0, source: header }],
        source: withLineFeeds(edited.slice(firstLine.length) + trailer).replace(/^.*\r?\n/, ""),
      },
      false,
      () => {},
    ).value;
  return {
    start,
    end: last,
    text: read(own),
    read,
    write: (text) => margin + (CIPHERTEXT.test(text) ? text : quoted(text)) + comment,
    // An empty piece, or a space at its start, could change the indent.
    writePiece: (text) => /^\S/.test(text) ? ifPrintable(text) : undefined,
  };
}

/** Every scalar of every document that is not part of a key and may hold a marker, in order. */
export function* yamlValues(source: string): Generator<Value> {
  for (const scalar of scanValues(withLineFeeds(source))) {
    const { indent } = scalar;
    yield indent === undefined ? flowValue(source, scalar) : blockValue(source, scalar, indent);
  }
}
