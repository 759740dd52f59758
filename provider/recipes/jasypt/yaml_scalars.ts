// Where a YAML scalar of each style ends. Every line of the source ends in "\n" or "\r\n".

import { IllegalArgumentException } from "@merlon/core";
import { lineCounter } from "./values.ts";

/** The place of a scalar in the source. */
export interface Scalar {
  /** Where it starts: at its quote, its header or its first character. */
  readonly start: number;
  /** Where it ends. A block scalar takes in the empty lines after it. */
  readonly end: number;
  /** How far the lines of a block scalar are indented. */
  readonly indent?: number;
}

const BLANK = /[ \t\r\n]*/y;
const SPACES = / */y;
const DOCUMENT_MARKER = /(?<=^\ufeff?|\n)(---|\.\.\.)(?![^ \t\r\n])/y;
const BLOCK_HEADER = /[|>](?:[-+]?([1-9])?|([1-9])[-+])(?:[ \t]+#[^\n]*|[ \t\r]*)(?:\n|$)/y;
const PLAIN_END = /:(?![^ \t\r\n])|(?<=[ \t\n])#|\n|$/g;
const PLAIN_END_IN_FLOW = /:(?![^ \t\r\n,[\]{}])|(?<=[ \t\n])#|[\n,[\]{}]|$/g;
const IN_SINGLE_QUOTES = /''|'|\n|$/g;
const IN_DOUBLE_QUOTES = /\\[^\n]|"|\n|$/g;

/** The match of a sticky pattern at `at`, or the next match of a global one. */
export function matchFrom(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** Whether a document starts or ends here. */
export function isDocumentMarker(source: string, at: number): boolean {
  return matchFrom(DOCUMENT_MARKER, source, at) !== null;
}

/** The number of spaces at `at`. */
export function spacesAt(source: string, at: number): number {
  return matchFrom(SPACES, source, at)![0].length;
}

/** The refusal of a file. It names the line, and never quotes it. */
export function notYaml(source: string, at: number, problem: string): IllegalArgumentException {
  return new IllegalArgumentException(
    `Line ${lineCounter(source)(at)}: Cannot read the text as YAML: ${problem}`,
  );
}

/** A quoted scalar. As in SnakeYAML, its later lines may have any indent. */
export function quotedScalar(source: string, start: number): Scalar {
  const pattern = source[start] === "'" ? IN_SINGLE_QUOTES : IN_DOUBLE_QUOTES;
  for (let end = start + 1;;) {
    const { 0: found, index } = matchFrom(pattern, source, end)!;
    end = index + found.length;
    if (found === source[start]) return { start, end };
    if (found === "" || isDocumentMarker(source, end)) {
      throw notYaml(source, start, "a quote is not closed");
    }
  }
}

/** A plain scalar, which goes on over the lines that are indented by more than `parentIndent`. */
export function plainScalar(
  source: string,
  start: number,
  parentIndent: number,
  inFlow: boolean,
): Scalar {
  let end = start;
  for (let at = start;;) {
    const { 0: found, index } = matchFrom(inFlow ? PLAIN_END_IN_FLOW : PLAIN_END, source, at)!;
    if (index > at) end = index;
    while (end > start && " \t\r".includes(source[end - 1])) end--;
    if (found !== "\n") return { start, end };
    at = index + matchFrom(BLANK, source, index)![0].length;
    const indent = spacesAt(source, source.lastIndexOf("\n", at - 1) + 1);
    if ((!inFlow && indent <= parentIndent) || isDocumentMarker(source, at)) return { start, end };
  }
}

/** A literal or folded scalar. */
export function blockScalar(source: string, start: number, parentIndent: number): Scalar {
  const header = matchFrom(BLOCK_HEADER, source, start);
  if (!header) throw notYaml(source, start, 'text follows "|" or ">". Put the value in quotes');
  const stated = header[1] ?? header[2];
  let indent = stated ? Math.max(parentIndent, 0) + Number(stated) : undefined;
  let end = start + header[0].length;
  while (end < source.length && !isDocumentMarker(source, end)) {
    const spaces = spacesAt(source, end);
    if (!"\r\n".includes(source.charAt(end + spaces))) {
      indent ??= Math.max(spaces, parentIndent + 1);
      if (spaces < indent) break;
    }
    end = source.indexOf("\n", end) + 1 || source.length;
  }
  return { start, end, indent: indent ?? parentIndent + 1 };
}
