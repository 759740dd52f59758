// MD4, from RFC 1320.

import { rotl32 } from "@merlon/core/internal";
import { blockHash } from "./block_hash.ts";
import { defineHash } from "./hash_function.ts";
import { StandardDigest } from "./standard_digest.ts";

/** The word of the block that each of the 48 steps adds. */
// deno-fmt-ignore
const ORDER = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
  0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15,
  0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15,
];
/** The four rotations that each round takes in turn. */
const ROTATIONS = [3, 7, 11, 19, 3, 5, 9, 13, 3, 9, 11, 15];

/** The function of a round, plus its constant. */
function mix(round: number, x: number, y: number, z: number): number {
  if (round === 0) return z ^ (x & (y ^ z));
  return round === 1
    ? (((x & y) | (z & (x | y))) + 0x5a827999) | 0
    : ((x ^ y ^ z) + 0x6ed9eba1) | 0;
}

function compress(state: Int32Array, blocks: DataView): void {
  for (let at = 0; at < blocks.byteLength; at += 64) {
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let step = 0; step < 48; step++) {
      const round = step >> 4;
      const sum = (a + mix(round, b, c, d) + blocks.getInt32(at + 4 * ORDER[step], true)) | 0;
      a = d;
      d = c;
      c = b;
      b = rotl32(sum, ROTATIONS[4 * round + (step & 3)]);
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}

const INITIAL = "67452301 efcdab89 98badcfe 10325476";
const MD_4 = /* @__PURE__ */ defineHash(
  "MD4",
  "md4",
  /* @__PURE__ */ blockHash({ size: 16, initial: INITIAL, littleEndian: true, compress }),
);

/**
 * MD4 (RFC 1320), which NTLM still uses. Grade: **broken**: collisions take no time.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MD4Digest } from "@merlon/digests";
 *
 * assertEquals(new MD4Digest().doFinal().toHex(), "31d6cfe0d16ae931b73c59d7e0c089c0");
 * ```
 */
export class MD4Digest extends StandardDigest {
  /** Starts afresh, or in the state of `source`. */
  constructor(source?: MD4Digest) {
    super(MD_4, source);
  }

  /** An independent digest in the same state. */
  clone(): MD4Digest {
    return new MD4Digest(this);
  }
}
