// DES key generators. Each draws bytes just as Java's does, so a seeded generator gives Java's key.
// Their sizes are those that `init` takes, which for SunJCE leave out the parity bits.

import { IllegalStateException, type RandomSource } from "@merlon/core";
import { constantTimeEqual, randomBytes } from "@merlon/core/internal";
import { isWeakKey, setOddParity } from "@merlon/des-keys/internal";
import type { KeyGeneratorRow } from "@merlon/symmetric";
import { DES, DESEDE } from "./des_rows.ts";

/** How many unusable keys in a row show that the source is not random. */
const ATTEMPTS = 20;

/** Draws keys until the DES keys within one are all strong and all different. */
function drawSound(length: number, random: RandomSource): Uint8Array {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const key = setOddParity(randomBytes(length, random));
    const parts = Array.from({ length: length / 8 }, (_, i) => key.subarray(8 * i, 8 * i + 8));
    const repeats = (part: Uint8Array, i: number) =>
      parts.slice(0, i).some((earlier) => constantTimeEqual(earlier, part));
    if (!parts.some(isWeakKey) && !parts.some(repeats)) return key;
  }
  throw new IllegalStateException(
    `Cannot generate a DES key: ${ATTEMPTS} in a row were weak. Use a sound source of randomness`,
  );
}

/** The first two DES keys of `key` and then the first again. It wipes `key`. */
export function twoKeyTriple(key: Uint8Array): Uint8Array {
  const triple = new Uint8Array(24).map((_, i) => key[i % 16]);
  key.fill(0);
  return triple;
}

/** SunJCE's DES keys. */
export const SUN_DES_KEYS: KeyGeneratorRow = {
  ...DES,
  keySizes: [7],
  defaultSize: 7,
  draw: (_, random) => drawSound(8, random),
};

/** BC's DES keys. */
export const DES_KEYS: KeyGeneratorRow = { ...SUN_DES_KEYS, keySizes: [7, 8] };

/** SunJCE's triple DES keys: always 24 bytes, and not checked for weak ones. */
export const SUN_DESEDE_KEYS: KeyGeneratorRow = {
  ...DESEDE,
  keySizes: [14, 21],
  defaultSize: 21,
  draw: (size, random) =>
    setOddParity(size === 14 ? twoKeyTriple(randomBytes(16, random)) : randomBytes(24, random)),
};

/** BC's triple DES keys under the object identifier: three different ones by default. */
export const DESEDE3_KEYS: KeyGeneratorRow = {
  ...DESEDE,
  name: "DESede3",
  keySizes: [14, 16, 21, 24],
  defaultSize: 24,
  draw: (size, random) => drawSound(size <= 16 ? 16 : 24, random),
};

/** Stands for the size while `init` has named none. */
const UNSIZED = 0;

/** BC's triple DES keys. Unless a size is named, it draws three and puts the first in the third's place. */
export const DESEDE_KEYS: KeyGeneratorRow = {
  ...DESEDE3_KEYS,
  name: DESEDE.name,
  defaultSize: UNSIZED,
  draw: (size, random) =>
    size === UNSIZED ? twoKeyTriple(drawSound(24, random)) : DESEDE3_KEYS.draw!(size, random),
};
