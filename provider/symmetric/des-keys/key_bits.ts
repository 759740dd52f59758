// Parity and weak keys. Neither check branches on a key's bits.

import { constantTimeEqual, hexBytes, lazy } from "@merlon/core/internal";

/** The 4 weak and the 12 semi-weak keys of FIPS 74, with odd parity. */
const weakKeys = /* @__PURE__ */ lazy(() =>
  `0101010101010101 fefefefefefefefe 1f1f1f1f0e0e0e0e e0e0e0e0f1f1f1f1
   01fe01fe01fe01fe fe01fe01fe01fe01 1fe01fe00ef10ef1 e01fe01ff10ef10e
   01e001e001f101f1 e001e001f101f101 1ffe1ffe0efe0efe fe1ffe1ffe0efe0e
   011f011f010e010e 1f011f010e010e01 e0fee0fef1fef1fe fee0fee0fef1fef1`.split(/\s+/).map(hexBytes)
);

/** 1 if `byte` has an even number of ones, and otherwise 0. */
function evenParity(byte: number): number {
  return (0x9669 >> ((byte ^ (byte >> 4)) & 15)) & 1;
}

/** Whether each byte has an odd number of ones. */
export function hasOddParity(key: Uint8Array): boolean {
  return key.reduce((even, byte) => even | evenParity(byte), 0) === 0;
}

/** Sets the lowest bit of each byte so that it has an odd number of ones, and returns `key`. */
export function setOddParity(key: Uint8Array): Uint8Array {
  for (let i = 0; i < key.length; i++) key[i] ^= evenParity(key[i]);
  return key;
}

/** Whether 8 bytes are a weak or semi-weak key. As in Java, the parity bits must match too. */
export function isWeakKey(key: Uint8Array): boolean {
  return weakKeys().filter((weak) => constantTimeEqual(weak, key)).length > 0;
}
