// Damage to bytes, to DER and to text.

import { der } from "@merlon/encodings/der";
import { concat, EMPTY } from "@merlon/core/internal";
import type { Dice } from "../support/dice.ts";

const EDGE_BYTES = [0, 1, 0x7f, 0x80, 0x81, 0x84, 0xff];
const TAGS = [
  1,
  2,
  3,
  4,
  5,
  6,
  0x0c,
  0x17,
  0x1e,
  0x1f,
  0x23,
  0x24,
  0x30,
  0x31,
  0x80,
  0x87,
  0xa0,
  0xa1,
];

export function mutateBytes(dice: Dice, bytes: Uint8Array): Uint8Array {
  const at = dice.int(0, dice.oneIn(3) ? Math.min(bytes.length, 40) : bytes.length);
  const splice = (drop: number, ...added: Uint8Array[]) =>
    concat([bytes.subarray(0, at), ...added, bytes.subarray(at + drop)]);
  const mutated = dice.any(
    () => splice(1, Uint8Array.of(bytes[at] ^ 1 << dice.int(0, 7))),
    () => splice(1, Uint8Array.of(dice.pick(EDGE_BYTES))),
    () => splice(dice.int(0, 4), dice.bytes(dice.int(0, 4))),
    () => splice(0, bytes.subarray(at, at + dice.int(1, 64))),
    () => splice(bytes.length),
  );
  return dice.oneIn(3) ? mutateBytes(dice, mutated) : mutated;
}

type Element = [tag: number, content: Uint8Array];

/** The elements that `bytes` consist of, or none if they are not DER. */
function elementsOf(bytes: Uint8Array): Element[] {
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length;) {
    const tag = bytes[at++], first = bytes[at++];
    const length = first < 0x80
      ? first
      : bytes.subarray(at, at += first - 0x80).reduce((sum, byte) => 256 * sum + byte, 0);
    if (!(at + length <= bytes.length)) return [];
    elements.push([tag, bytes.subarray(at, at += length)]);
  }
  return elements;
}

/** Changes one element at any depth and mends the lengths, to get past the outer checks. */
export function mutateDer(dice: Dice, bytes: Uint8Array): Uint8Array {
  const elements = elementsOf(bytes);
  if (elements.length === 0 || dice.oneIn(12)) return mutateBytes(dice, bytes);
  const index = dice.int(0, elements.length - 1), [tag, content] = elements[index];
  const unusedBits = content.subarray(0, tag === 3 ? 1 : 0),
    inner = content.subarray(unusedBits.length);
  const filled = (length: number) => new Uint8Array(length).fill(dice.pick(EDGE_BYTES));
  const replacement: Element[] = elementsOf(inner).length > 0 && !dice.oneIn(6)
    ? [[tag, concat([unusedBits, mutateDer(dice, inner)])]]
    : dice.any<Element[]>(
      () => [],
      () => [elements[index], dice.pick(elements)],
      () => [[dice.pick(TAGS), content]],
      () => [[tag, EMPTY]],
      () => [[tag, dice.pick(elements)[1]]],
      () => [[tag, dice.bytes(dice.int(1, 5))]],
      () => [[tag, filled(dice.pick([1, 4, 9, content.length, 3000]))]],
      () => [[tag, mutateBytes(dice, content)]],
      () => [[
        tag,
        content.map((byte, i) => i === content.length - 1 ? byte + dice.int(-2, 2) : byte),
      ]],
    );
  return concat(
    elements.toSpliced(index, 1, ...replacement).map(([tag, content]) =>
      der.element(tag, [content])
    ),
  );
}

const TOKENS = [
  ..."\n\r\t \0=:#!\\\"'-,;{}[]()|>&*/+_%é\ufeff\u2028\ud800",
  ..."\r\n|\\\n|\\u|\\u00|0x|==|ENC(|DEC(|: |- |---|(byte)|-----BEGIN |-----END |-----|::".split(
    "|",
  ),
];

export function mutateText(dice: Dice, text: string): string {
  const at = dice.int(0, text.length);
  const splice = (drop: number, added = "") => text.slice(0, at) + added + text.slice(at + drop);
  const mutated = dice.any(
    () => splice(dice.int(0, 1), dice.pick(TOKENS)),
    () => splice(dice.int(0, 2), dice.ascii(0, 2)),
    () => splice(0, text.slice(at, at + dice.int(1, 80))),
    // A long run shows up a pattern that backtracks.
    () => splice(0, dice.pick(TOKENS).repeat(dice.oneIn(20) ? 50_000 : 3)),
    () => splice(dice.int(1, text.length + 1)),
  );
  return dice.oneIn(2) ? mutateText(dice, mutated) : mutated;
}
