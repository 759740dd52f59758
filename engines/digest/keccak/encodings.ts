// The encodings of NIST SP 800-185, 2.3, and the start of cSHAKE.

import { rateFor, Sponge, Suffix } from "./sponge.ts";

function bigEndian(value: number): number[] {
  return value < 256 ? [value] : [...bigEndian(Math.floor(value / 256)), value % 256];
}

function leftEncode(value: number): Uint8Array {
  const digits = bigEndian(value);
  return Uint8Array.of(digits.length, ...digits);
}

/** The bytes of `value`, then their count. */
export function rightEncode(value: number): Uint8Array {
  const digits = bigEndian(value);
  return Uint8Array.of(...digits, digits.length);
}

/** Absorbs `bytepad` of the `encode_string` of each string. */
export function absorbPadded(sponge: Sponge, ...strings: Uint8Array[]): Sponge {
  sponge.absorb(leftEncode(sponge.rate));
  for (const string of strings) sponge.absorb(leftEncode(8 * string.length)).absorb(string);
  return sponge.fillBlock();
}

/** cSHAKE before its message. With two empty strings it is SHAKE. */
export function startCshake(bits: number, name: Uint8Array, customisation: Uint8Array): Sponge {
  return name.length + customisation.length === 0
    ? new Sponge(rateFor(bits), Suffix.SHAKE)
    : absorbPadded(new Sponge(rateFor(bits), Suffix.CSHAKE), name, customisation);
}
