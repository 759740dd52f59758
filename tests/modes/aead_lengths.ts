// One recorded value that checks an authenticated mode at every short length and at a long one.

import { type AEADCipher, AEADParameters, KeyParameter } from "@merlon/core";
import { assertEquals } from "@std/assert";
import { counting, fingerprint } from "../support/hashing.ts";

interface Sizes {
  key: number;
  minNonce: number;
  maxNonce: number;
  tagBits: number;
}

/** Seals and opens 301 messages with one object, and returns the fingerprint of the sealed ones. */
export function fingerprintLengths(cipher: AEADCipher, sizes: Sizes): string {
  const { key, minNonce, maxNonce, tagBits } = sizes;
  const results = Array.from({ length: 301 }, (_, i) => {
    const nonce = counting(minNonce + i % (maxNonce - minNonce + 1)).map((byte) => byte + i);
    const aad = counting(i < 300 ? 7 * i % 300 : 70001);
    const plain = counting(i < 300 ? i : 140003);
    const parameters = new AEADParameters(new KeyParameter(counting(key)), tagBits, nonce, aad);
    // Some of the nonces recur.
    if (i % 16 === 0) cipher.destroy!();
    cipher.init(true, parameters);
    const sealed = cipher.processPacket(plain);
    cipher.init(false, parameters);
    assertEquals(cipher.processPacket(sealed).toHex(), plain.toHex());
    return sealed;
  });
  return fingerprint(results, 16);
}
