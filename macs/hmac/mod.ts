/**
 * The hash-based MAC.
 *
 * @module
 */

import type { Backend, Bytes, CipherParameters, Digest, LightweightMac } from "@merlon/core";
import {
  Accumulator,
  copyOf,
  FINISH_WITH,
  isPlainAccumulator,
  keyOf,
  notInitialised,
  privateBytes,
  wipe,
} from "@merlon/core/internal";
import { checkDigest } from "./check_digest.ts";
import { DigestUser } from "./digest_user.ts";

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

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
  readonly #given: Digest;
  readonly #digest: DigestUser;
  readonly #innerKey: Uint8Array;
  readonly #outerKey: Uint8Array;
  #keyed = false;
  /** Whether the digest has taken in the inner key. */
  #begun = false;

  /** Makes the MAC over `digest`, which other objects may use too. */
  constructor(digest: Digest) {
    super();
    this.#given = checkDigest(digest, "HMAC");
    this.#digest = new DigestUser(digest);
    // A caller's own code would see the keys' buffer.
    const ours = isPlainAccumulator(digest);
    const size = digest.getByteLength();
    this.#innerKey = ours ? privateBytes(size) : new Uint8Array(size);
    this.#outerKey = ours ? privateBytes(size) : new Uint8Array(size);
  }

  /** Takes a `KeyParameter` of any length. */
  init(parameters: CipherParameters): void {
    const key = keyOf(parameters, this.getAlgorithmName());
    const inner = this.#innerKey;
    if (this.#keyed) this.destroy();
    if (key.length > inner.length) {
      const digest = this.#digest.begin();
      const copy = copyOf(key);
      digest.update(copy);
      copy.fill(0);
      digest.doFinal(inner, 0);
    } else {
      inner.set(key);
    }
    for (let i = 0; i < inner.length; i++) {
      this.#outerKey[i] = inner[i] ^ OUTER_PAD;
      inner[i] ^= INNER_PAD;
    }
    this.#keyed = true;
  }

  /** The names of the digest and the MAC, such as "SHA-256/HMAC". */
  getAlgorithmName(): string {
    return `${this.#given.getAlgorithmName()}/HMAC`;
  }

  /** The digest under the MAC. */
  getUnderlyingDigest(): Digest {
    return this.#given;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#given.getDigestSize();
  }

  /** The digest's back end. */
  getBackend(): Backend {
    return this.#digest.backend;
  }

  /** Forgets the message so far. */
  reset(): void {
    if (this.#begun) this.#digest.abandon();
    this.#begun = false;
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#keyed = false;
    this.#innerKey.fill(0);
    this.#outerKey.fill(0);
    this.reset();
  }

  /** @internal A whole message is two whole messages for the digest. */
  override [FINISH_WITH](input: Uint8Array, prefix?: Uint8Array, output?: Bytes): Bytes {
    const whole = this.#keyed && !this.#begun && !prefix;
    const digest = whole && isPlainAccumulator(this.#given) && this.#digest.begin();
    if (!isPlainAccumulator(digest)) return super[FINISH_WITH](input, prefix, output);
    const inner = digest[FINISH_WITH](input, this.#innerKey, privateBytes(this.resultSize));
    const mac = digest[FINISH_WITH](inner, this.#outerKey, output);
    wipe(inner);
    return mac;
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.getMacSize();
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#started().update(input);
  }

  /** Hashes the inner digest under the outer key. */
  protected finish(): Bytes {
    const digest = this.#started();
    const inner = digest.doFinal();
    digest.update(this.#outerKey);
    digest.update(inner);
    inner.fill(0);
    this.#begun = false;
    return digest.doFinal();
  }

  #started(): Digest {
    if (!this.#keyed) throw notInitialised(this.getAlgorithmName());
    if (this.#begun) return this.#digest.resume();
    const digest = this.#digest.begin();
    digest.update(this.#innerKey);
    this.#begun = true;
    return digest;
  }
}
