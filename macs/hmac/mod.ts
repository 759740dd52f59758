/**
 * The hash-based MAC.
 *
 * @module
 */

import type { Backend, Bytes, CipherParameters, Digest, LightweightMac } from "@merlon/core";
import { Accumulator, keyOf, notInitialised } from "@merlon/core/internal";
import { checkDigest } from "./check_digest.ts";

const INNER_PAD = 0x36, OUTER_PAD = 0x5c;

/**
 * HMAC (RFC 2104) over any digest. Grade: **recommended** over SHA-2 or SHA-3.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { SHA256Digest } from "@merlon/digests";
 * import { HMac } from "@merlon/hmac";
 *
 * const mac = new HMac(new SHA256Digest());
 * mac.init(new KeyParameter(new Uint8Array(20).fill(0x0b)));
 * mac.update(new TextEncoder().encode("Hi There"));
 * assertEquals(mac.doFinal().toHex().slice(0, 16), "b0344c61d8db3853");
 * ```
 */
export class HMac extends Accumulator implements LightweightMac {
  readonly #digest: Digest;
  readonly #innerKey: Uint8Array;
  readonly #outerKey: Uint8Array;
  #keyed = false;

  /** Takes over `digest`, which nothing else should use from then on. */
  constructor(digest: Digest) {
    super();
    this.#digest = checkDigest(digest, "HMAC");
    this.#innerKey = new Uint8Array(digest.getByteLength());
    this.#outerKey = new Uint8Array(digest.getByteLength());
  }

  /** Takes a `KeyParameter` of any length. */
  init(parameters: CipherParameters): void {
    const key = keyOf(parameters, this.getAlgorithmName()), inner = this.#innerKey;
    this.destroy();
    if (key.length > inner.length) {
      this.#digest.update(key);
      this.#digest.doFinal(inner);
    } else {
      inner.set(key);
    }
    for (let i = 0; i < inner.length; i++) {
      this.#outerKey[i] = inner[i] ^ OUTER_PAD;
      inner[i] ^= INNER_PAD;
    }
    this.#keyed = true;
    this.#digest.update(inner);
  }

  /** The names of the digest and the MAC, such as "SHA-256/HMAC". */
  getAlgorithmName(): string {
    return `${this.#digest.getAlgorithmName()}/HMAC`;
  }

  /** The digest under the MAC. */
  getUnderlyingDigest(): Digest {
    return this.#digest;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#digest.getDigestSize();
  }

  /** The digest's back end. */
  getBackend(): Backend {
    return this.#digest.getBackend?.() ?? "js";
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#digest.reset();
    if (this.#keyed) this.#digest.update(this.#innerKey);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#keyed = false;
    this.#innerKey.fill(0);
    this.#outerKey.fill(0);
    this.#digest.reset();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.getMacSize();
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#started().update(input);
  }

  /** Hashes the inner digest under the outer key, and starts the next message. */
  protected finish(): Bytes {
    const digest = this.#started(), inner = digest.doFinal();
    digest.update(this.#outerKey);
    digest.update(inner);
    inner.fill(0);
    const mac = digest.doFinal();
    digest.update(this.#innerKey);
    return mac;
  }

  #started(): Digest {
    if (!this.#keyed) throw notInitialised(this.getAlgorithmName());
    return this.#digest;
  }
}
