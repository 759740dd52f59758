import type { ByteArray } from "@merlon/core";
import { checkAbsent, checkBytes, isByteArray } from "@merlon/core/internal";
import { readSavedSponge } from "./saved_state.ts";
import { rateFor, Sponge, Suffix } from "./sponge.ts";
import { checkVariant, SpongeDigest, type Variant } from "./sponge_digest.ts";

const SHA3_SIZES = [224, 256, 384, 512];

function fixed(family: string, suffix: number, sizes: readonly number[], bits: number): Variant {
  checkVariant(bits, sizes, family);
  return { name: `${family}-${bits}`, size: bits / 8, start: new Sponge(rateFor(bits), suffix) };
}

function sha3(from: number | ByteArray): Variant {
  if (!isByteArray(from)) return fixed("SHA3", Suffix.SHA3, SHA3_SIZES, from);
  const saved = readSavedSponge(checkBytes(from, "the state"), "SHA3", Suffix.SHA3, SHA3_SIZES);
  return { ...sha3(saved.bits), sponge: saved.sponge };
}

/**
 * SHA-3 (FIPS 202). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA3Digest } from "@merlon/keccak";
 *
 * const digest = new SHA3Digest(224);
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex(), "e642824c3f8cf24ad09234ee7d3c766fc9a3a5168d0c94ad73b46fdf");
 * ```
 */
export class SHA3Digest extends SpongeDigest {
  /** Takes the size in bits, which is 224, 256, 384 or 512, a digest to copy, or an encoded state. */
  constructor(bits: number | SHA3Digest | ByteArray = 256, purpose?: never) {
    checkAbsent(purpose, "the purpose", "SHA3");
    super(bits instanceof SHA3Digest ? bits : sha3(bits));
  }

  /** An independent digest in the same state. */
  clone(): SHA3Digest {
    return new SHA3Digest(this);
  }
}

/**
 * Keccak as it was submitted for SHA-3, and as Ethereum uses it. The padding, and so every result,
 * differs from SHA-3's. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeccakDigest } from "@merlon/keccak";
 *
 * const digest = new KeccakDigest(256);
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "4e03657aea45a94f");
 * ```
 */
export class KeccakDigest extends SpongeDigest {
  /** Takes the size in bits, which is 128, 224, 256, 288, 384 or 512, or a digest to copy. */
  constructor(bits: number | KeccakDigest = 288, purpose?: never) {
    checkAbsent(purpose, "the purpose", "Keccak");
    super(
      bits instanceof KeccakDigest
        ? bits
        : fixed("Keccak", Suffix.KECCAK, [128, 224, 256, 288, 384, 512], bits),
    );
  }

  /** An independent digest in the same state. */
  clone(): KeccakDigest {
    return new KeccakDigest(this);
  }
}
