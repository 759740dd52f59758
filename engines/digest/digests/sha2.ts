import { type ByteArray, type Digest, IllegalArgumentException } from "@merlon/core";
import {
  checkAbsent,
  checkBytes,
  dataView,
  describeType,
  isByteArray,
} from "@merlon/core/internal";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2.js";
import { defineHash } from "./hash_function.ts";
import { SHA256, SHA512 } from "./layout.ts";
import { StandardDigest } from "./standard_digest.ts";

// The initial values are those of FIPS 180-4, 5.3.
const SHA_224 = /* @__PURE__ */ defineHash(
  "SHA-224",
  "sha224",
  { size: 28, blockSize: 64, create: () => sha224.create() },
  SHA256,
  "c1059ed8 367cd507 3070dd17 f70e5939 ffc00b31 68581511 64f98fa7 befa4fa4",
);
const SHA_256 = /* @__PURE__ */ defineHash(
  "SHA-256",
  "sha256",
  { size: 32, blockSize: 64, create: () => sha256.create() },
  SHA256,
  "6a09e667 bb67ae85 3c6ef372 a54ff53a 510e527f 9b05688c 1f83d9ab 5be0cd19",
);
const SHA_384 = /* @__PURE__ */ defineHash(
  "SHA-384",
  "sha384",
  { size: 48, blockSize: 128, create: () => sha384.create() },
  SHA512,
  `cbbb9d5dc1059ed8 629a292a367cd507 9159015a3070dd17 152fecd8f70e5939
   67332667ffc00b31 8eb44a8768581511 db0c2e0d64f98fa7 47b5481dbefa4fa4`,
);
const SHA_512 = /* @__PURE__ */ defineHash(
  "SHA-512",
  "sha512",
  { size: 64, blockSize: 128, create: () => sha512.create() },
  SHA512,
  `6a09e667f3bcc908 bb67ae8584caa73b 3c6ef372fe94f82b a54ff53a5f1d36f1
   510e527fade682d1 9b05688c2b3e6c1f 1f83d9abfb41bd6b 5be0cd19137e2179`,
);
const SHA_512_224 = /* @__PURE__ */ defineHash(
  "SHA-512/224",
  "sha512-224",
  { size: 28, blockSize: 128, create: () => sha512_224.create() },
  SHA512,
  `8c3d37c819544da2 73e1996689dcd4d6 1dfab7ae32ff9c82 679dd514582f9fcf
   0f6d2b697bd44da8 77e36f7304c48942 3f9d85a86a1d36c8 1112e6ad91d692a1`,
);
const SHA_512_256 = /* @__PURE__ */ defineHash(
  "SHA-512/256",
  "sha512-256",
  { size: 32, blockSize: 128, create: () => sha512_256.create() },
  SHA512,
  `22312194fc2bf72c 9f555fa3c84c64c2 2393b86b6f53b151 963877195940eabd
   96283ee2a88effe3 be5e1e2553863992 2b0199fc2c85b8aa 0eb72ddc81c52ca2`,
);

/**
 * SHA-224 (FIPS 180-4). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA224Digest } from "@merlon/digests";
 *
 * const digest = new SHA224Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "23097d223405d822");
 * ```
 */
export class SHA224Digest extends StandardDigest {
  /** Starts afresh, or from a digest or a state that Bouncy Castle encoded. */
  constructor(source?: SHA224Digest | ByteArray) {
    super(SHA_224, source);
  }

  /** An independent digest in the same state. */
  clone(): SHA224Digest {
    return new SHA224Digest(this);
  }
}

/**
 * SHA-256 (FIPS 180-4). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA256Digest } from "@merlon/digests";
 *
 * const digest = new SHA256Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "ba7816bf8f01cfea");
 * ```
 */
export class SHA256Digest extends StandardDigest {
  /** Starts afresh, or from a digest or a state that Bouncy Castle encoded. */
  constructor(source?: SHA256Digest | ByteArray) {
    super(SHA_256, source);
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(source?: Digest | ByteArray): SHA256Digest {
    return new SHA256Digest(source as SHA256Digest | ByteArray | undefined);
  }

  /** An independent digest in the same state. */
  clone(): SHA256Digest {
    return new SHA256Digest(this);
  }
}

/**
 * SHA-384 (FIPS 180-4). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA384Digest } from "@merlon/digests";
 *
 * const digest = new SHA384Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "cb00753f45a35e8b");
 * ```
 */
export class SHA384Digest extends StandardDigest {
  /** Starts afresh, or from a digest or a state that Bouncy Castle encoded. */
  constructor(source?: SHA384Digest | ByteArray) {
    super(SHA_384, source);
  }

  /** An independent digest in the same state. */
  clone(): SHA384Digest {
    return new SHA384Digest(this);
  }
}

/**
 * SHA-512 (FIPS 180-4). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA512Digest } from "@merlon/digests";
 *
 * const digest = new SHA512Digest();
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "ddaf35a193617aba");
 * ```
 */
export class SHA512Digest extends StandardDigest {
  /** Starts afresh, or from a digest or a state that Bouncy Castle encoded. */
  constructor(source?: SHA512Digest | ByteArray) {
    super(SHA_512, source);
  }

  /** An independent digest in the same state. */
  clone(): SHA512Digest {
    return new SHA512Digest(this);
  }
}

/** The size of the digest that `source` is or encodes. A state has it before its last byte. */
function bitsOf(source: SHA512tDigest | ByteArray): number | undefined {
  if (source instanceof SHA512tDigest) return 8 * source.getDigestSize();
  if (source.length < 5) return undefined;
  return dataView(checkBytes(source, "the state")).getUint32(source.length - 5);
}

/**
 * SHA-512/224 and SHA-512/256 (FIPS 180-4). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA512tDigest } from "@merlon/digests";
 *
 * const digest = new SHA512tDigest(256);
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "53048e2681941ef9");
 * ```
 */
export class SHA512tDigest extends StandardDigest {
  /** Takes the size in bits, which is 224 or 256, a digest to copy, or an encoded state. */
  constructor(from: number | SHA512tDigest | ByteArray, purpose?: never) {
    checkAbsent(purpose, "the purpose", "SHA-512/t");
    const source = from instanceof SHA512tDigest || isByteArray(from) ? from : undefined;
    const bits = source ? bitsOf(source) : from;
    if (bits !== 224 && bits !== 256) {
      const received = typeof bits === "number" ? `${bits} bits` : describeType(from);
      throw new IllegalArgumentException(
        `Cannot use ${received} as the size of SHA-512/t: use 224 or 256`,
      );
    }
    super(bits === 224 ? SHA_512_224 : SHA_512_256, source);
  }

  /** An independent digest in the same state. */
  clone(): SHA512tDigest {
    return new SHA512tDigest(this);
  }
}
