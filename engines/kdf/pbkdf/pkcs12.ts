import type { Bytes, Digest } from "@merlon/core";
import { concat } from "@merlon/core/internal";
import { type PBEInput, PBEParametersGenerator } from "./generator.ts";
import { expand, hashRepeatedly } from "./iteration.ts";

/** Repeats `bytes` up to the next multiple of `unit`. */
function repeated(bytes: Uint8Array, unit: number): Bytes {
  return new Uint8Array(unit * Math.ceil(bytes.length / unit)).map((_, i) =>
    bytes[i % bytes.length]
  );
}

/** Adds `value`, repeated to fill a block, and 1 to each big-endian block of `blocks`. */
function addToEach(blocks: Uint8Array, blockSize: number, value: Uint8Array): void {
  for (let start = 0; start < blocks.length; start += blockSize) {
    for (let i = blockSize - 1, sum = 1; i >= 0; i--, sum >>= 8) {
      blocks[start + i] = sum += blocks[start + i] + value[i % value.length];
    }
  }
}

/** RFC 7292, B.2. */
function material(digest: Digest, input: PBEInput, id: number, length: number): Bytes {
  const blockSize = digest.getByteLength();
  const diversifier = new Uint8Array(blockSize).fill(id);
  const salt = repeated(input.salt, blockSize);
  const password = repeated(input.password, blockSize);
  const output = expand(length, () => {
    const value = hashRepeatedly(digest, input.iterations, diversifier, salt, password);
    addToEach(salt, blockSize, value);
    addToEach(password, blockSize, value);
    return value;
  });
  salt.fill(0);
  password.fill(0);
  return output;
}

/**
 * The derivation of PKCS #12 (RFC 7292, appendix B). Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA1Digest } from "@merlon/digests";
 * import { PBEParametersGenerator, PKCS12ParametersGenerator } from "@merlon/pbkdf";
 *
 * const generator = new PKCS12ParametersGenerator(new SHA1Digest());
 * generator.init(PBEParametersGenerator.PKCS12PasswordToBytes("secret"), new Uint8Array(8), 10);
 * assertEquals(generator.generateDerivedParameters(64).getKey().toHex(), "c5cf05df64c10305");
 * ```
 */
export class PKCS12ParametersGenerator extends PBEParametersGenerator {
  /** The ID byte of a cipher's key. */
  static readonly KEY_MATERIAL = 1;
  /** The ID byte of an IV. */
  static readonly IV_MATERIAL = 2;
  /** The ID byte of a MAC's key. */
  static readonly MAC_MATERIAL = 3;

  /** Derives the key and the IV apart, each under its own ID. */
  protected derive(digest: Digest, input: PBEInput, keySize: number, ivSize: number): Bytes {
    const { KEY_MATERIAL, IV_MATERIAL } = PKCS12ParametersGenerator;
    const key = material(digest, input, KEY_MATERIAL, keySize);
    const both = concat([key, material(digest, input, IV_MATERIAL, ivSize)]);
    key.fill(0);
    return both;
  }

  /** Derives a MAC's key under its own ID. */
  protected override deriveForMac(digest: Digest, input: PBEInput, size: number): Bytes {
    return material(digest, input, PKCS12ParametersGenerator.MAC_MATERIAL, size);
  }
}
