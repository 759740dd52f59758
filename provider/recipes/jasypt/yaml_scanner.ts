// Finds the scalars of a YAML file that are values, in one pass and without building a tree.
//
// A general parser takes some 70 bytes of memory for each byte of the file, and holds to rules of
// indentation that SnakeYAML, and so Spring, relax inside quotes and brackets.

import {
  blockScalar,
  isDocumentMarker,
  matchFrom,
  notYaml,
  plainScalar,
  quotedScalar,
  type Scalar,
  spacesAt,
} from "./yaml_scalars.ts";

/** White space, a comment or a directive. */
const SKIPPED = /[ \t\r]+|#[^\n]*|^\ufeff|(?<=^\ufeff?|\n)%[^\n]*/y;
const BLOCK_INDICATOR = /[-?:](?![^ \t\r\n])/y;
const FLOW_INDICATOR = /[?:](?![^ \t\r\n,[\]{}])/y;
const ANCHOR_OR_ALIAS = /[&*][^ \t\r\n,[\]{}]+?(?=:?(?![^ \t\r\n,[\]{}]))/y;
const TAG = /![^ \t\r\n]*/y;
const TAG_IN_FLOW = /!(?:<[^>\n]*>|[^ \t\r\n,[\]{}]*)/y;
const CLOSERS: Record<string, string> = { "[": "]", "{": "}" };
const MAX_DEPTH = 1000;

/** A collection in brackets that is still open. */
interface Flow {
  readonly start: number;
  /** Where its current entry starts. */
  entry: number;
  /** Whether that entry is, so far, a key. */
  inKey: boolean;
  /** Whether that entry has had its ":". */
  hasValue?: boolean;
}

class Scanner {
  readonly #source: string;
  #at = 0;
  #lineStart: number;
  #isFirstOnLine = true;
  /** The columns of the block collections that are open. */
  #indents = [-1];
  readonly #flows: Flow[] = [];
  /** The scalars that a ":" may yet turn into keys. */
  #pending: Scalar[] = [];
  /** Whether the last token ended a node. */
  #afterNode = false;
  /** Whether a block collection may start here: first on a line, or after an indicator. */
  #mayOpen = true;
  /** Where the node starts that a ":" on this line would make a key. */
  #keyStart: number | undefined;
  /** Whether this line must hold a key, because it is level with others that do. */
  #needsKey = false;
  /** The column of the "?" whose key is being read. */
  #explicitKey: number | undefined;

  constructor(source: string) {
    this.#source = source;
    this.#lineStart = source.startsWith("\ufeff") ? 1 : 0;
  }

  *values(): Generator<Scalar> {
    const source = this.#source;
    while (this.#at < source.length) {
      if (this.#take(SKIPPED)) continue;
      if (isDocumentMarker(source, this.#at)) this.#startDocument();
      else if (source[this.#at] === "\n") yield* this.#endLine();
      else if (this.#flows.length > 0) this.#flowToken();
      else this.#blockToken();
      if (this.#flows.length + this.#indents.length > MAX_DEPTH) {
        this.#refuse("it is nested too deeply");
      }
    }
    this.#checkClosed();
    yield* this.#endLine();
  }

  get #indent(): number {
    return this.#indents.at(-1)!;
  }

  #take(pattern: RegExp): string | undefined {
    const found = matchFrom(pattern, this.#source, this.#at)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #refuse(problem: string, at = this.#at): never {
    throw notYaml(this.#source, at, problem);
  }

  #checkClosed(): void {
    if (this.#flows.length > 0) this.#refuse("a bracket is not closed", this.#flows[0].start);
  }

  #startDocument(): void {
    this.#checkClosed();
    this.#at += "---".length;
    this.#indents = [-1];
    this.#explicitKey = undefined;
    this.#afterNode = this.#mayOpen = this.#isFirstOnLine = false;
  }

  /** Gives the scalars that are now known to be values. */
  #endLine(): Scalar[] {
    this.#lineStart = ++this.#at;
    if (this.#flows.length > 0) return [];
    if (this.#needsKey) {
      this.#refuse('a key has no ":", or the line is indented wrongly', this.#keyStart);
    }
    this.#keyStart = undefined;
    this.#mayOpen = this.#isFirstOnLine = true;
    return this.#pending.splice(0);
  }

  #dropKey(start: number): void {
    while ((this.#pending.at(-1)?.start ?? -1) >= start) this.#pending.pop();
  }

  /** Closes the collections that are indented by more than this line. */
  #startLine(): void {
    const column = spacesAt(this.#source, this.#lineStart);
    const mustBeLevel = this.#afterNode || column < this.#indent;
    while (column < this.#indent) this.#indents.pop();
    if (mustBeLevel && column !== this.#indent) this.#refuse("the line is indented wrongly");
    if (column <= (this.#explicitKey ?? -1)) this.#explicitKey = undefined;
    // The header of a block scalar may be level with a key that still lacks its value.
    const isValue = !mustBeLevel && "|>".includes(this.#source[this.#at]);
    this.#needsKey = column === this.#indent && !isValue;
    this.#afterNode = this.#isFirstOnLine = false;
  }

  #blockToken(): void {
    if (this.#isFirstOnLine) this.#startLine();
    const start = this.#at;
    const indicator = this.#take(BLOCK_INDICATOR);
    if (!indicator) {
      if (this.#mayOpen) this.#keyStart = start;
      this.#mayOpen = false;
      return this.#node();
    }
    const entry = indicator === ":" ? this.#keyStart ?? start : start;
    const isKeyOnOneLine = entry < start && !this.#source.slice(entry, start).includes("\n");
    if (!this.#mayOpen && !isKeyOnOneLine) {
      this.#refuse(
        `"${indicator}" cannot stand here. Check the indent, or put the value in quotes`,
        start,
      );
    }
    if (this.#source[this.#lineStart + spacesAt(this.#source, this.#lineStart)] === "\t") {
      this.#refuse("the line is indented with a tab. Use spaces", start);
    }
    const column = entry - this.#lineStart;
    if (column > this.#indent) this.#indents.push(column);
    if (indicator === "?") this.#explicitKey ??= column;
    this.#dropKey(entry);
    this.#keyStart = undefined;
    this.#afterNode = this.#needsKey = false;
  }

  #flowToken(): void {
    const flow = this.#flows.at(-1)!;
    const opener = this.#source[flow.start];
    const next = this.#source[this.#at];
    if (next === "," || next === CLOSERS[opener]) {
      if (flow.inKey) this.#dropKey(flow.entry);
      flow.entry = ++this.#at;
      flow.inKey = opener === "{";
      flow.hasValue = false;
      this.#afterNode = next !== ",";
      if (this.#afterNode) this.#flows.pop();
    } else if (
      (next === ":" && this.#afterNode) || matchFrom(FLOW_INDICATOR, this.#source, this.#at)
    ) {
      if (flow.hasValue) this.#refuse(`"${next}" cannot stand here. Put the value in quotes`);
      this.#at++;
      this.#dropKey(flow.entry);
      flow.inKey = next === "?";
      flow.hasValue = next === ":";
      this.#afterNode = false;
    } else {
      this.#node();
    }
  }

  #node(): void {
    const source = this.#source;
    const start = this.#at;
    const first = source[start];
    if (this.#afterNode || "]}".includes(first)) {
      this.#refuse("something follows the end of a value. Put all of the value in quotes");
    }
    if (this.#take(this.#flows.length > 0 ? TAG_IN_FLOW : TAG) ?? this.#take(ANCHOR_OR_ALIAS)) {
      this.#afterNode = first === "*";
    } else if (first in CLOSERS) {
      this.#flows.push({ start, entry: ++this.#at, inKey: first === "{" });
    } else {
      this.#scalar(first);
    }
  }

  /** Maven's `@property@` placeholders start as no scalar may, but are read as plain ones. */
  #scalar(first: string): void {
    const inFlow = this.#flows.length > 0;
    const isBlock = !inFlow && "|>".includes(first);
    const scalar = isBlock
      ? blockScalar(this.#source, this.#at, this.#indent)
      : "'\"".includes(first)
      ? quotedScalar(this.#source, this.#at)
      : plainScalar(this.#source, this.#at, this.#indent, inFlow);
    // The line break that ends a block scalar ends the line too.
    this.#at = scalar.end - Number(isBlock && this.#source[scalar.end - 1] === "\n");
    this.#afterNode = true;
    // Only these can spell a marker.
    const mayBeMarked = /(EN|DE)C\(|\\/.test(this.#source.slice(scalar.start, scalar.end));
    if (mayBeMarked && this.#explicitKey === undefined) this.#pending.push(scalar);
  }
}

/** The scalars of every document that are not part of a key and may hold a marker, in order. */
export function scanValues(source: string): Iterable<Scalar> {
  return new Scanner(source).values();
}
