import { type ByteArray, type Bytes, KeyParameter } from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";
import { copyOrNull } from "../arguments.ts";

/**
 * What HKDF derives from: the input keying material, a salt and the context `info`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { HKDFParameters } from "@merlon/kdf/hkdf";
 *
 * const parameters = new HKDFParameters(new Uint8Array(32), null, new TextEncoder().encode("v1"));
 * assertEquals(parameters.getInfo().toHex(), "7631");
 * ```
 */
export class HKDFParameters {
  readonly #ikm: KeyParameter;
  readonly #salt: Uint8Array | null;
  readonly #info: Uint8Array;
  #skipsExtract = false;

  /** Copies the bytes. An empty salt or `info` is the same as none. */
  constructor(ikm: ByteArray, salt: ByteArray | null, info: ByteArray | null) {
    const saltCopy = copyOrNull(salt, "the salt");
    this.#salt = saltCopy?.length ? saltCopy : null;
    this.#info = copyOrNull(info, "the info") ?? new Uint8Array(0);
    this.#ikm = new KeyParameter(checkBytes(ikm, "the input keying material"));
  }

  /** For a key that is already uniformly random, and so is only expanded. */
  static skipExtractParameters(ikm: ByteArray, info: ByteArray | null): HKDFParameters {
    const parameters = new HKDFParameters(ikm, null, info);
    parameters.#skipsExtract = true;
    return parameters;
  }

  /** With neither a salt nor `info`. */
  static defaultParameters(ikm: ByteArray): HKDFParameters {
    return new HKDFParameters(ikm, null, null);
  }

  /** A copy of the input keying material. */
  getIKM(): Bytes {
    return this.#ikm.getKey();
  }

  /** Whether the input is only expanded. */
  skipExtract(): boolean {
    return this.#skipsExtract;
  }

  /** A copy of the salt, or null. */
  getSalt(): Bytes | null {
    return this.#salt && copyOf(this.#salt);
  }

  /** A copy of `info`. */
  getInfo(): Bytes {
    return copyOf(this.#info);
  }

  /** Wipes this copy of the input keying material. */
  destroy(): void {
    this.#ikm.destroy();
  }
}

/**
 * What BC's `SecretKeyFactory` "HKDF-SHA256" and its kin derive a key from.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { HKDFParameterSpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const spec = new HKDFParameterSpec(new Uint8Array(22).fill(0x0b), null, null, 8);
 * const key = SecretKeyFactory.getInstance("HKDF-SHA256").generateSecret(spec);
 * assertEquals(key.getEncoded()?.toHex(), "8da4e775a563c18f");
 * ```
 */
export class HKDFParameterSpec extends HKDFParameters {
  readonly #outputLength: number;

  /** `outputLength` is in bytes. */
  constructor(
    ikm: ByteArray,
    salt: ByteArray | null,
    info: ByteArray | null,
    outputLength: number,
  ) {
    super(ikm, salt, info);
    this.#outputLength = outputLength;
  }

  /** The length of the key in bytes. */
  getOutputLength(): number {
    return this.#outputLength;
  }
}
