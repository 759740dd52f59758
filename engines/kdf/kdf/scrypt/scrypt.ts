import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  constantTimeEqual,
  copyOf,
  EMPTY,
  hexBytes,
  hostFeature,
} from "@merlon/core/internal";
import { MAX_INT } from "@merlon/pbkdf/internal";
import { scrypt } from "@noble/hashes/scrypt.js";
import { checkMemoryCost, withMemory } from "../arguments.ts";

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
  readonly maxmem: number;
}

/** The start of the first vector of RFC 7914, 12. */
const checkedHost = /* @__PURE__ */ hostFeature((host) =>
  constantTimeEqual(
    host.scryptSync(EMPTY, EMPTY, 16, { N: 16, r: 1, p: 1 }),
    hexBytes("77d6576238657b203b19ca42c18a0497"),
  )
);

function onHost(password: Uint8Array, salt: Uint8Array, cost: Cost, length: number) {
  try {
    const derived = checkedHost()?.scryptSync(password, salt, length, cost);
    const key = derived && copyOf(derived);
    derived?.fill(0);
    return key;
  } catch {
    return undefined; // Hosts have limits of their own.
  }
}

/** The bounds are those of RFC 7914, 2, within Java's `int`. */
function checkCost(N: number, r: number, p: number): void {
  checkInteger(r, "scrypt's block size r", 1, MAX_INT >> 10);
  checkInteger(N, "scrypt's cost N", 2, r === 1 ? 2 ** 15 : 2 ** 30);
  if ((N & (N - 1)) !== 0) {
    throw new IllegalArgumentException(`Cannot use ${N} as scrypt's cost N: pass a power of 2`);
  }
  checkInteger(p, "scrypt's parallelism p", 1, Math.floor(MAX_INT / (1024 * r)));
}

/**
 * scrypt (RFC 7914). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SCrypt } from "@merlon/kdf/scrypt";
 *
 * const text = new TextEncoder();
 * const key = SCrypt.generate(text.encode("password"), text.encode("NaCl"), 1024, 8, 16, 16);
 * assertEquals(key.toHex(), "fdbabe1c9d3472007856e7190d01e9fe");
 * ```
 */
export class SCrypt {
  private constructor() {}

  /**
   * Derives `length` bytes with the cost `N`, a power of 2, the block size `r` and the parallelism
   * `p`. A cost past `derivationMemory` or `derivationWork` of `getLimits()` is refused.
   */
  static generate(
    password: ByteArray,
    salt: ByteArray,
    N: number,
    r: number,
    p: number,
    length: number,
  ): Bytes {
    password = checkBytes(password, "the password");
    salt = checkBytes(salt, "the salt");
    checkCost(N, r, p);
    checkInteger(length, "the length of the key in bytes", 1, MAX_INT);
    const memory = Math.max(128 * r * Math.max(N, p), length);
    checkMemoryCost("scrypt", memory, 128 * r * N * p);
    // The libraries' own limit, which counts a few blocks more, must not get in the way of ours.
    const cost = { N, r, p, maxmem: 4 * memory };
    return onHost(password, salt, cost, length) ??
      withMemory("scrypt", memory, () => scrypt(password, salt, { ...cost, dkLen: length }));
  }
}
