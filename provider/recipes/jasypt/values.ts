// What the formats of configuration files share: how the markers in their values are swapped.

import { IllegalArgumentException, MerlonException } from "@merlon/core";
import { checkOptions, checkString, describeType } from "@merlon/core/internal";
import { type Marker, type MarkerName, markersIn, openings } from "./markers.ts";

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
  /** The source of a piece of text inside this value, if the value's style can hold it. */
  writePiece(text: string): string | undefined;
  /** The text that a parser would read from an edited source of this value. */
  read(source: string): string;
}

/** A marker that stays in the file. */
export interface LeftMarker {
  /** Its line, from 1. */
  readonly line: number;
  /** Why it stays, such as "it holds a placeholder". It never quotes the file. */
  readonly reason: string;
}

/** The options of the functions that rewrite a file. */
export interface ConfigOptions {
  /** Hears of each marker that stays, in the order of the file. */
  readonly onLeft?: (marker: LeftMarker) => void;
}

/** Escapes each UTF-16 code unit of `characters` in the way that Java, JSON and YAML all read. */
export function escaped(characters: string): string {
  const short: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return characters.replace(
    /./gs,
    (unit) => short[unit] ?? `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

/** Gives the number of the line that holds an offset. The offsets must not decrease. */
export function lineCounter(source: string): (offset: number) => number {
  const breaks = source.matchAll(/\r\n?|\n/g);
  let next = breaks.next();
  let line = 1;
  return (offset) => {
    for (; !next.done && next.value.index < offset; next = breaks.next()) line++;
    return line;
  };
}

/** Swaps each of `markers` in a value, and changes as little of its source as it can. */
function rewrite(
  value: Value,
  source: string,
  markers: readonly Marker[],
  change: (marker: string) => string,
): string {
  const swaps = markers.map(({ start, end }) => {
    const old = value.text.slice(start, end);
    return { start, end, old, fresh: change(old) };
  });
  // Jasypt trims a value that is one marker.
  if (swaps[0].old === value.text.trim()) return value.write(swaps[0].fresh);
  const text =
    swaps.map(({ start, fresh }, i) => value.text.slice(swaps[i - 1]?.end, start) + fresh)
      .join("") + value.text.slice(swaps.at(-1)!.end);
  let edited = "";
  let copied = 0;
  for (const { old, fresh } of swaps) {
    const at = source.indexOf(old, copied);
    const piece = value.writePiece(fresh);
    if (at < 0 || piece === undefined) return value.write(text);
    edited += source.slice(copied, at) + piece;
    copied = at + old.length;
  }
  edited += source.slice(copied);
  return value.read(edited) === text ? edited : value.write(text);
}

/** Replaces each `name(…)` in the values of a file with what `change` makes of its inside. */
export function replaceMarked(
  source: string,
  valuesOf: (source: string) => Iterable<Value>,
  name: MarkerName,
  change: (inside: string) => string,
  options: ConfigOptions,
): string {
  checkString(source, "the text of the file");
  checkOptions(options, ["onLeft"], "a configuration file");
  const { onLeft = () => {} } = options;
  if (typeof onLeft !== "function") {
    throw new IllegalArgumentException(
      `Cannot call ${describeType(onLeft)} as onLeft: pass a function`,
    );
  }
  const lineAt = lineCounter(source);
  const parts: string[] = [];
  let copied = 0;
  const noteOutside = (at: number) =>
    onLeft({ line: lineAt(at), reason: "it is in a comment or a key" });
  function copyUpTo(end: number): void {
    const between = source.slice(copied, end);
    for (const at of openings(between, name)) noteOutside(copied + at);
    parts.push(between);
  }
  for (const value of valuesOf(source)) {
    if (!value.text.includes(`${name}(`)) continue;
    copyUpTo(value.start);
    copied = value.end;
    const own = source.slice(value.start, value.end);
    const starts = openings(value.text, name);
    const places = openings(own, name);
    // Any more are in the comment after the header of a block scalar.
    for (const at of places.splice(0, places.length - starts.length)) noteOutside(value.start + at);
    // The nth marker of the text is the nth of the source, unless an escape spells one.
    const placeOf = new Map(starts.map((start, n) => [start, places[n] ?? 0]));
    try {
      const markers = markersIn(value.text, name);
      const swapped = markers.filter(({ obstacle }) => !obstacle);
      const swap = (marker: string) => change(marker.slice(name.length + 1, -1));
      parts.push(swapped.length > 0 ? rewrite(value, own, swapped, swap) : own);
      for (const { start, obstacle: reason } of markers) {
        if (reason) onLeft({ line: lineAt(value.start + placeOf.get(start)!), reason });
      }
    } catch (error) {
      if (!(error instanceof MerlonException)) throw error;
      const Same = error.constructor as typeof MerlonException;
      throw new Same(`Line ${lineAt(value.start)}: ${error.message}`);
    }
  }
  copyUpTo(source.length);
  return parts.join("");
}
