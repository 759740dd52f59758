// The scalar values of a YAML file.

import { IllegalArgumentException } from "@merlon/core";
import { parseAllDocuments, type Scalar, visit } from "yaml";
import { escaped, lineAt, type Value } from "./values.ts";

/** What YAML 1.1 or 1.2 does not keep as it is between double quotes. */
const UNSAFE = /[\\\p{Control}\p{Surrogate}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** Double quotes keep any text a string, in any context and for every version of YAML. */
function quoted(text: string): string {
  return `"${text.replace(UNSAFE, escaped).replaceAll('"', '\\"')}"`;
}

function valueOf(source: string, { range, type, source: text = "" }: Scalar): Value {
  const [start, end] = range!, wasQuoted = type === "QUOTE_DOUBLE" || type === "QUOTE_SINGLE";
  const write = (text: string) =>
    !wasQuoted && /^ENC\([\w+/=]*\)$/.test(text) ? text : quoted(text);
  if (type !== "BLOCK_LITERAL" && type !== "BLOCK_FOLDED") return { start, end, text, write };
  // A block scalar's range takes in the comment after its header, and the line ends after its text.
  const block = source.slice(start, end).trimEnd(),
    comment = /^[|>][-+\d]*([^\r\n]*)/.exec(block)![1];
  return { start, end: start + block.length, text, write: (text) => write(text) + comment };
}

/** Every scalar of every document that is not part of a key, in order. */
export function yamlValues(source: string): Value[] {
  try {
    return parseValues(source);
  } catch (error) {
    // The parser recurses, and sets no limit of its own.
    if (!(error instanceof RangeError)) throw error;
    throw new IllegalArgumentException("Cannot read the text as YAML: it is nested too deeply");
  }
}

function parseValues(source: string): Value[] {
  const values: Value[] = [];
  const options = { schema: "failsafe", uniqueKeys: false, prettyErrors: false };
  // A carriage return alone ends a line too (YAML 1.2, 5.4), which the parser does not know.
  for (const document of parseAllDocuments(source.replace(/\r(?!\n)/g, "\n"), options)) {
    // Maven's `@property@` placeholders start as no scalar may, but are read as scalars all the same.
    const error = document.errors.find(({ code }) => code !== "BAD_SCALAR_START");
    if (error) {
      // The parser's own message can quote the file.
      throw new IllegalArgumentException(
        `Line ${lineAt(source, error.pos[0])}: Cannot read the text as YAML (${error.code})`,
      );
    }
    visit(document, {
      Node: (key) => key === "key" ? visit.SKIP : undefined,
      Scalar: (key, scalar) => void (key !== "key" && values.push(valueOf(source, scalar))),
    });
  }
  return values;
}
