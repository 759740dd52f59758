import {
  type Bytes,
  type CipherParameters,
  IllegalArgumentException,
  type LightweightMac,
} from "@merlon/core";
import { Accumulator, describeType, keyOf, notInitialised } from "@merlon/core/internal";
import { Blake3Digest } from "./blake3.ts";
import { Blake3Parameters } from "./blake3_parameters.ts";

const NAME = "BLAKE3Mac";

/**
 * BLAKE3's keyed hash as a MAC. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { Blake3Digest, Blake3Mac } from "@merlon/digests";
 *
 * const mac = new Blake3Mac(new Blake3Digest());
 * mac.init(new KeyParameter(new Uint8Array(32).map((_, i) => i)));
 * mac.update(new TextEncoder().encode("abc"));
 * assertEquals(mac.doFinal().toHex().slice(0, 16), "6da54495d8152f2b");
 * ```
 */
export class Blake3Mac extends Accumulator implements LightweightMac {
  readonly #digest: Blake3Digest;
  #keyed = false;

  /** Takes the size of `digest`, and works on a copy of it, so that others may use it too. */
  constructor(digest: Blake3Digest) {
    super();
    if (!(digest instanceof Blake3Digest)) {
      throw new IllegalArgumentException(
        `Cannot build ${NAME} on ${describeType(digest)}: pass a Blake3Digest`,
      );
    }
    this.#digest = digest.clone();
  }

  /** Takes a 32-byte key, as a `KeyParameter` or as `Blake3Parameters`. */
  init(parameters: CipherParameters): void {
    const given = parameters instanceof Blake3Parameters ? parameters.getKey() : null;
    const own = Blake3Parameters.key(given ?? keyOf(parameters, NAME));
    this.#digest.init(own);
    this.#keyed = true;
    own.clearKey();
    given?.fill(0);
  }

  /** "BLAKE3Mac". */
  getAlgorithmName(): string {
    return NAME;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#digest.getDigestSize();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#digest.reset();
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#digest.init(null);
    this.#keyed = false;
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.getMacSize();
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#started().update(input);
  }

  /** Returns the MAC, and starts the next message. */
  protected finish(): Bytes {
    return this.#started().doFinal();
  }

  #started(): Blake3Digest {
    if (!this.#keyed) throw notInitialised(NAME);
    return this.#digest;
  }
}
