/**
 * Round-3 CRYSTALS-Kyber, on plain bytes. It is not ML-KEM, and gives other secrets.
 *
 * @module
 */

import { G, H, J, type KemVariant, latticeKem, type RawKem } from "@merlon/lattice";

export type { RawEncapsulation, RawKem, RawKeyPair } from "@merlon/lattice";

const kdf = (key: Uint8Array, ciphertext: Uint8Array) => J(key, H(ciphertext));

/** The steps of the Kyber specification, version 3.02. */
const ROUND_3: KemVariant = {
  prefix: "Kyber",
  keySeeds: (d) => G(d),
  message: H,
  secret: kdf,
  rejection: kdf,
};

/** Round-3 Kyber512. Grade: **legacy**. */
export const Kyber512: RawKem = /* @__PURE__ */ latticeKem(ROUND_3, 512);

/**
 * Round-3 Kyber768. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Kyber768 } from "@merlon/kyber";
 *
 * const { publicKey, privateKey } = Kyber768.generateKeyPair();
 * const { encapsulation, secret } = Kyber768.encapsulate(publicKey);
 * assertEquals(Kyber768.decapsulate(encapsulation, privateKey), secret);
 * ```
 */
export const Kyber768: RawKem = /* @__PURE__ */ latticeKem(ROUND_3, 768);

/** Round-3 Kyber1024. Grade: **legacy**. */
export const Kyber1024: RawKem = /* @__PURE__ */ latticeKem(ROUND_3, 1024);
