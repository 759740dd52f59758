/**
 * ML-KEM (FIPS 203), the post-quantum key encapsulation mechanism, on plain bytes.
 *
 * @module
 */

import { copyOf } from "@merlon/core/internal";
import { G, J, type KemVariant, latticeKem, type RawKem } from "@merlon/lattice";

export type { RawEncapsulation, RawKem, RawKeyPair } from "@merlon/lattice";

const FIPS_203: KemVariant = {
  prefix: "ML-KEM-",
  keySeeds: (d, k) => G(d, Uint8Array.of(k)),
  message: copyOf,
  secret: copyOf,
  rejection: J,
};

/** ML-KEM-512, in security category 1. Grade: **recommended**. */
export const MlKem512: RawKem = /* @__PURE__ */ latticeKem(FIPS_203, 512);

/**
 * ML-KEM-768, in security category 3: the one that NIST advises by default. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MlKem768 } from "@merlon/ml-kem";
 *
 * const { publicKey, privateKey } = MlKem768.generateKeyPair();
 * const { encapsulation, secret } = MlKem768.encapsulate(publicKey);
 * assertEquals(MlKem768.decapsulate(encapsulation, privateKey), secret);
 * ```
 */
export const MlKem768: RawKem = /* @__PURE__ */ latticeKem(FIPS_203, 768);

/** ML-KEM-1024, in security category 5. Grade: **recommended**. */
export const MlKem1024: RawKem = /* @__PURE__ */ latticeKem(FIPS_203, 1024);
