// What the formats of configuration files share: which values are marked, and how they are swapped.

import { IllegalArgumentException, MerlonException } from "@merlon/core";
import { checkString } from "@merlon/core/internal";

/** One value of a file. */
export interface Value {
  /** Where its source starts in the text. */
  readonly start: number;
  /** Where its source ends. */
  readonly end: number;
  /** The text that a parser reads there. */
  readonly text: string;
  /** The source that a parser would read as `text` in the same place. */
  write(text: string): string;
}

/** Escapes each UTF-16 code unit of `characters` in the way that Java, JSON and YAML all read. */
export function escaped(characters: string): string {
  const short: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return characters.replace(
    /./gs,
    (unit) => short[unit] ?? `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

/** The number of the line that holds `offset`. */
export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split(/\r\n|\r|\n/).length;
}

/** What is inside `marker(…)`, if that is the whole value. Jasypt trims the value first. */
function inside(marker: string, text: string): string | undefined {
  const value = text.trim();
  if (!value.startsWith(`${marker}(`)) return undefined;
  if (value.endsWith(")")) return value.slice(marker.length + 1, -1);
  throw new IllegalArgumentException(
    `Cannot read a value that starts with "${marker}(" and does not end with ")": close it and, in YAML, put it in quotes`,
  );
}

/** Replaces each value of the form `marker(…)` with what `change` makes of its inside. */
export function replaceMarked(
  source: string,
  valuesOf: (source: string) => Iterable<Value>,
  marker: string,
  change: (inside: string) => string,
): string {
  let output = "", copied = 0;
  for (const value of valuesOf(checkString(source, "the text of the file"))) {
    try {
      const marked = inside(marker, value.text);
      if (marked === undefined) continue;
      output += source.slice(copied, value.start) + value.write(change(marked));
      copied = value.end;
    } catch (error) {
      if (!(error instanceof MerlonException)) throw error;
      const Same = error.constructor as typeof MerlonException;
      throw new Same(`Line ${lineAt(source, value.start)}: ${error.message}`);
    }
  }
  return output + source.slice(copied);
}
