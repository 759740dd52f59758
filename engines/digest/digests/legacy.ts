import type { ByteArray } from "@merlon/core";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { defineHash } from "./hash_function.ts";
import { MD5, SHA1 } from "./layout.ts";
import { StandardDigest } from "./standard_digest.ts";

// The initial values are those of RFC 1321, 3.3, and FIPS 180-4, 5.3.1.
const MD_5 = /* @__PURE__ */ defineHash(
  "MD5",
  "md5",
  { size: 16, blockSize: 64, create: () => md5.create() },
  MD5,
  "01234567 89abcdef fedcba98 76543210",
);
const SHA_1 = /* @__PURE__ */ defineHash(
  "SHA-1",
  "sha1",
  { size: 20, blockSize: 64, create: () => sha1.create() },
  SHA1,
  "67452301 efcdab89 98badcfe 10325476 c3d2e1f0",
);
const RIPEMD_160 = /* @__PURE__ */ defineHash("RIPEMD160", "ripemd160", {
  size: 20,
  blockSize: 64,
  create: () => ripemd160.create(),
});

/**
 * MD5 (RFC 1321). Grade: **broken**: collisions take seconds.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MD5Digest } from "@merlon/digests";
 *
 * const digest = new MD5Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "900150983cd24fb0");
 * ```
 */
export class MD5Digest extends StandardDigest {
  /** Starts afresh, or from a digest or a state that Bouncy Castle encoded. */
  constructor(source?: MD5Digest | ByteArray) {
    super(MD_5, source);
  }

  /** An independent digest in the same state. */
  clone(): MD5Digest {
    return new MD5Digest(this);
  }
}

/**
 * SHA-1 (FIPS 180-4). Grade: **broken**: collisions have been computed.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA1Digest } from "@merlon/digests";
 *
 * const digest = new SHA1Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "a9993e364706816a");
 * ```
 */
export class SHA1Digest extends StandardDigest {
  /** Starts afresh, or from a digest or a state that Bouncy Castle encoded. */
  constructor(source?: SHA1Digest | ByteArray) {
    super(SHA_1, source);
  }

  /** An independent digest in the same state. */
  clone(): SHA1Digest {
    return new SHA1Digest(this);
  }
}

/**
 * RIPEMD-160 (ISO/IEC 10118-3). Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RIPEMD160Digest } from "@merlon/digests";
 *
 * const digest = new RIPEMD160Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "8eb208f7e05d987a");
 * ```
 */
export class RIPEMD160Digest extends StandardDigest {
  /** Starts afresh, or in the state of `source`. */
  constructor(source?: RIPEMD160Digest) {
    super(RIPEMD_160, source);
  }

  /** An independent digest in the same state. */
  clone(): RIPEMD160Digest {
    return new RIPEMD160Digest(this);
  }
}
