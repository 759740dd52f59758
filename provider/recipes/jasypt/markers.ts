// Where the `ENC(…)` and `DEC(…)` markers of one value start and end.

import { IllegalArgumentException } from "@merlon/core";

/** `ENC` holds a ciphertext, and `DEC` a plaintext that is to be encrypted. */
export type MarkerName = "ENC" | "DEC";

/** A marker in a value's text. */
export interface Marker {
  /** Where its name starts. */
  readonly start: number;
  /** Where it ends, after its ")". */
  readonly end: number;
  /** Why it must stay as it is, if it must. */
  readonly obstacle?: string;
}

/** What Spring, Maven or a template fills in later. No ciphertext has these characters. */
const PLACEHOLDER = /[$@{]/;

/** Where each `name(` starts. */
export function openings(text: string, name: MarkerName): number[] {
  const starts: number[] = [];
  for (let at = -1; (at = text.indexOf(`${name}(`, at + 1)) >= 0;) starts.push(at);
  return starts;
}

/** Where the partner of each "(" after `name` ends, and where the last ")" without a partner does. */
function pairBrackets(
  text: string,
  name: MarkerName,
): { partners: Map<number, number>; lastStray: number } {
  const partners = new Map<number, number>();
  const open: number[] = [];
  let lastStray = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "(") open.push(at);
    if (text[at] !== ")") continue;
    const partner = open.pop();
    if (partner === undefined) lastStray = at + 1;
    else if (text.endsWith(name, partner)) partners.set(partner, at + 1);
  }
  return { partners, lastStray };
}

/**
 * The markers of a value, in order. A lone `DEC(…)` that spans the value may hold any brackets, as
 * Jasypt reads it. Any other marker ends at the ")" that pairs with its "(", or else at the first.
 */
export function markersIn(text: string, name: MarkerName): Marker[] {
  const starts = openings(text, name);
  const first = text.length - text.trimStart().length;
  const last = text.trimEnd().length;
  if (name === "DEC" && starts.length === 1 && starts[0] === first && text[last - 1] === ")") {
    return [{ start: first, end: last }];
  }
  const { partners, lastStray } = pairBrackets(text, name);
  const lastBracket = text.lastIndexOf(")");
  const markers: Marker[] = [];
  for (const start of starts) {
    if (start < (markers.at(-1)?.end ?? 0)) continue;
    const leave = (obstacle: string) => markers.push({ start, end: start + name.length, obstacle });
    if (/[A-Z]/.test(text[start - 1] ?? "")) {
      leave("it ends a longer word");
    } else if (start > lastBracket) {
      if (name === "DEC" || start === first) throw unclosed(name);
      leave('it has no ")"');
    } else {
      const end = partners.get(start + name.length) ?? text.indexOf(")", start) + 1;
      // Stopping at the wrong ")" would leave the rest of the secret in the clear.
      if (name === "DEC" && end < lastStray) throw ambiguous();
      if (name === "ENC" && PLACEHOLDER.test(text.slice(start, end))) {
        leave("it holds a placeholder");
      } else markers.push({ start, end });
    }
  }
  return markers;
}

function unclosed(name: MarkerName): IllegalArgumentException {
  return new IllegalArgumentException(
    `Cannot read a value that has "${name}(" and no ")" after it: close it and, in YAML, put the value in quotes`,
  );
}

function ambiguous(): IllegalArgumentException {
  return new IllegalArgumentException(
    'Cannot tell where "DEC(" ends, because a ")" without a partner follows: make the secret a value of its own',
  );
}
