import { checkAbsent, checkBytes, isByteArray } from "@merlon/core/internal";
import type { ByteArray, Bytes } from "@merlon/core";
import { startCshake } from "./encodings.ts";
import { readSavedSponge } from "./saved_state.ts";
import { Suffix } from "./sponge.ts";
import {
  checkVariant,
  optionalBytes,
  SpongeDigest,
  type Variant,
  type Xof,
  xofRange,
} from "./sponge_digest.ts";

function extendable(
  family: "SHAKE" | "CSHAKE",
  bits: number | ByteArray,
  name?: unknown,
  customisation?: unknown,
): Variant {
  if (isByteArray(bits)) {
    const saved = readSavedSponge(checkBytes(bits, "the state"), family, Suffix[family], [
      128,
      256,
    ]);
    return { ...saved, name: family + saved.bits, size: saved.bits / 4 };
  }
  const start = startCshake(
    checkVariant(bits, [128, 256], family),
    optionalBytes(name, "the function name"),
    optionalBytes(customisation, "the customisation string"),
  );
  return { name: family + bits, size: bits / 4, start };
}

/** A sponge digest whose output can have any length. */
abstract class SpongeXof extends SpongeDigest implements Xof {
  /** Returns the result, twice as long as the strength, and resets. */
  override doFinal(): Bytes;
  /** Writes `length` bytes, by default `getDigestSize()`, resets, and returns their count. */
  override doFinal(output: ByteArray, outputOffset?: number, length?: number): number;
  override doFinal(
    output?: ByteArray,
    outputOffset?: number,
    length: number = this.resultSize,
  ): Bytes | number {
    if (output === undefined) return this.finish();
    const written = this.doOutput(output, outputOffset, length);
    this.reset();
    return written;
  }

  /**
   * Writes the next `length` bytes, by default to the end of `output`, and returns their count.
   * The message is closed until `doFinal` or `reset`.
   */
  doOutput(output: ByteArray, outputOffset?: number, length?: number): number {
    return this.squeeze(xofRange(output, outputOffset, length));
  }
}

/**
 * SHAKE (FIPS 202): a hash with output of any length. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHAKEDigest } from "@merlon/keccak";
 *
 * const shake = new SHAKEDigest(128);
 * const output = new Uint8Array(4);
 * shake.doOutput(output);
 * assertEquals(output.toHex(), "7f9c2ba4");
 * shake.doOutput(output);
 * assertEquals(output.toHex(), "e88f827d");
 * ```
 */
export class SHAKEDigest extends SpongeXof {
  /** Takes the strength in bits, which is 128 or 256, a digest to copy, or an encoded state. */
  constructor(bits: number | SHAKEDigest | ByteArray = 128, purpose?: never) {
    checkAbsent(purpose, "the purpose", "SHAKE");
    super(bits instanceof SHAKEDigest ? bits : extendable("SHAKE", bits));
  }

  /** An independent digest in the same state. */
  clone(): SHAKEDigest {
    return new SHAKEDigest(this);
  }
}

/**
 * cSHAKE (NIST SP 800-185): SHAKE with strings that set uses apart. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CSHAKEDigest } from "@merlon/keccak";
 *
 * const digest = new CSHAKEDigest(128, null, new TextEncoder().encode("My App"));
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "0dd807a6c24be743");
 * ```
 */
export class CSHAKEDigest extends SpongeXof {
  /**
   * Takes the strength in bits, which is 128 or 256, a digest to copy, or an encoded state.
   * `functionName` is reserved for the functions that NIST defines; applications set `customisation`.
   */
  constructor(
    bits: number | CSHAKEDigest | ByteArray,
    functionName?: ByteArray | null,
    customisation?: ByteArray | null,
  ) {
    if (typeof bits === "object") checkAbsent(functionName ?? customisation, "a string", "a copy");
    super(
      bits instanceof CSHAKEDigest ? bits : extendable("CSHAKE", bits, functionName, customisation),
    );
  }

  /** An independent digest in the same state. */
  clone(): CSHAKEDigest {
    return new CSHAKEDigest(this);
  }
}
