import type { Bytes, Digest } from "@merlon/core";
import { constantTimeEqual, copyOf } from "@merlon/core/internal";
import { type PBEInput, PBEParametersGenerator } from "@merlon/pbkdf";
import { expand, hashParts } from "@merlon/pbkdf/internal";

/**
 * The derivation of SunJCE's PBEWithMD5AndTripleDES, which no standard describes. Each half of the
 * 8-byte salt starts a chain of hashes, and the password goes into every one.
 */
export class SunTripleDesGenerator extends PBEParametersGenerator {
  /** Cuts the key and the IV from the ends of the two chains. */
  protected derive(digest: Digest, input: PBEInput, keySize: number, ivSize: number): Bytes {
    const { password, salt, iterations } = input;
    const halves = [copyOf(salt.subarray(0, 4)), salt.subarray(4)];
    if (constantTimeEqual(halves[0], halves[1])) halves[0].reverse();
    return expand(keySize + ivSize, (index) => {
      const value = hashParts(digest, halves[index], password);
      for (let round = 1; round < iterations; round++) {
        digest.update(value);
        digest.update(password);
        digest.doFinal(value);
      }
      return value;
    });
  }
}
