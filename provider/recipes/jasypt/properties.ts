// The values of a .properties file, as `java.util.Properties.load` reads them.

import { escaped, type Value } from "./values.ts";

const BLANKS = " \t\f";
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f" };

/** A place in the source, which moves a character or an escape at a time. */
class Cursor {
  readonly #source: string;
  at: number;

  constructor(source: string) {
    this.#source = source;
    this.at = source.startsWith("\ufeff") ? 1 : 0;
  }

  get done(): boolean {
    return this.at >= this.#source.length;
  }

  /** Whether the next character is one of `characters`. */
  sees(characters: string): boolean {
    return !this.done && characters.includes(this.#source[this.at]);
  }

  /** Moves past any of `characters`, and past line continuations. */
  skip(characters: string): void {
    do while (this.sees(characters)) this.at++; while (this.#continuation());
  }

  /** Moves to the end of the physical line. */
  skipComment(): void {
    while (!this.done && !this.sees("\r\n")) this.at++;
  }

  /** Reads up to the first of `stops` that is not escaped, without the line continuations. */
  readUntil(stops: string): string {
    const start = this.at;
    for (this.skip(""); !this.done && !this.sees(stops); this.skip("")) {
      this.at += this.sees("\\") ? 2 : 1;
    }
    return this.#source.slice(start, this.at).replace(
      /\\(?:(?:\r\n?|\n|$)[ \t\f]*|(.))/gs,
      (escape, character) => character ? escape : "",
    );
  }

  #continuation(): boolean {
    const found = this.sees("\\") &&
      /^\\(\r\n?|\n|$)/.exec(this.#source.slice(this.at, this.at + 3));
    if (!found) return false;
    this.at += found[0].length;
    while (this.sees(BLANKS)) this.at++;
    return true;
  }
}

function unescaped(raw: string): string {
  return raw.replace(
    /\\(?:u([0-9a-fA-F]{4})|(.))/gs,
    (_, code, plain) => code ? String.fromCharCode(parseInt(code, 16)) : CONTROLS[plain] ?? plain,
  );
}

/** Writes ASCII alone, which reads the same in ISO 8859-1 and in UTF-8. */
function write(text: string): string {
  return text.replace(/[^ -~]|\\/g, escaped).replace(/^[ =:#!]/, "\\$&");
}

function read(source: string): string {
  const [value] = propertyValues(`key ${source}`);
  return value.text;
}

/** Every value of the file, in order. */
export function* propertyValues(source: string): Generator<Value> {
  const cursor = new Cursor(source);
  for (cursor.skip(`${BLANKS}\r\n`); !cursor.done; cursor.skip(`${BLANKS}\r\n`)) {
    if (cursor.sees("#!")) {
      cursor.skipComment();
      continue;
    }
    cursor.readUntil(`${BLANKS}=:\r\n`);
    cursor.skip(BLANKS);
    if (cursor.sees("=:")) cursor.at++;
    cursor.skip(BLANKS);
    const start = cursor.at;
    const text = unescaped(cursor.readUntil("\r\n"));
    yield { start, end: cursor.at, text, write, writePiece: write, read };
  }
}
