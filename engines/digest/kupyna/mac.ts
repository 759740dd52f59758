import type { Backend, Bytes, CipherParameters, LightweightMac } from "@merlon/core";
import { Accumulator, concat, keyOf, notInitialised } from "@merlon/core/internal";
import { padding } from "./compression.ts";
import { DSTU7564Digest } from "./digest.ts";

const NAME = "DSTU7564Mac";

/**
 * Kupyna's MAC (DSTU 7564:2014): the digest of the padded key, the padded message and the inverted
 * key. It is not HMAC. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { DSTU7564Mac } from "@merlon/kupyna";
 *
 * const mac = new DSTU7564Mac(256);
 * mac.init(new KeyParameter(new Uint8Array(32).map((_, i) => 31 - i)));
 * mac.update(new Uint8Array(31).map((_, i) => i));
 * assertEquals(mac.doFinal().toHex().slice(0, 16), "b60594d56fa79ba2");
 * ```
 */
export class DSTU7564Mac extends Accumulator implements LightweightMac {
  readonly #digest: DSTU7564Digest;
  #key: { padded: Uint8Array; inverted: Uint8Array } | undefined;
  #length = 0;

  /** Takes the size of the MAC: 256, 384 or 512 bits. */
  constructor(macSizeBits: number) {
    super();
    this.#digest = new DSTU7564Digest(macSizeBits);
  }

  /** Takes a `KeyParameter` of any length. */
  init(parameters: CipherParameters): void {
    const key = keyOf(parameters, NAME);
    this.destroy();
    this.#key = {
      padded: concat([key, padding(key.length, this.#digest.getByteLength())]),
      inverted: key.map((byte) => ~byte),
    };
    this.reset();
  }

  /** "DSTU7564Mac". */
  getAlgorithmName(): string {
    return NAME;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#digest.getDigestSize();
  }

  /** Where it runs. */
  getBackend(): Backend {
    return this.#digest.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#length = 0;
    this.#digest.reset();
    if (this.#key) this.#digest.update(this.#key.padded);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#key?.padded.fill(0);
    this.#key?.inverted.fill(0);
    this.#key = undefined;
    this.reset();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.getMacSize();
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    if (!this.#key) throw notInitialised(NAME);
    this.#digest.update(input);
    this.#length += input.length;
  }

  /** Returns the MAC, and starts the next message. */
  protected finish(): Bytes {
    this.absorb(padding(this.#length, this.#digest.getByteLength()));
    this.#digest.update(this.#key!.inverted);
    const mac = this.#digest.doFinal();
    this.reset();
    return mac;
  }
}
