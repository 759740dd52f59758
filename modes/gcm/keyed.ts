import type { Packet } from "@merlon/mode-base/aead";
import {
  constantTimeEqual,
  HOST_CALL_LIMIT,
  privateBytes,
  privateCopyOf,
  range,
  type WholeGcm,
} from "@merlon/core/internal";
import { Ghash } from "./ghash.ts";
import { type Encipherer, GcmMessage } from "./message.ts";

/** The length in bytes of the longest plaintext: the counter has 32 bits (5.2.1.1). */
export const GCM_CAPACITY: number = 16 * (2 ** 32 - 2);

/** GCM (NIST SP 800-38D) under one key. Nothing is checked here: see `AeadScheme`. */
export class KeyedGcm {
  readonly #engine: Encipherer;
  /** Made when first needed, which is never if the host does every message whole. */
  #keyed: { ghash: Ghash; message: GcmMessage } | undefined;

  /** Call {@linkcode forget} when the key of `engine` changes. */
  constructor(engine: Encipherer) {
    this.#engine = engine;
  }

  /** Starts a message under `nonce`. There is one at a time. */
  begin(nonce: Uint8Array): GcmMessage {
    if (!this.#keyed) {
      const subkey = privateBytes(16);
      this.#engine.transform("ecb", 16).ecb(subkey, subkey);
      const ghash = new Ghash(subkey);
      this.#keyed = { ghash, message: new GcmMessage(this.#engine, ghash) };
    }
    return this.#keyed.message.start(nonce);
  }

  /** See `AeadScheme.seal`. */
  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    const { nonce, aad } = packet;
    const whole = this.#whole(packet, plaintext.length);
    if (!whole) return this.begin(nonce).finish(plaintext, output, aad);
    whole.seal(nonce, aad, plaintext, output);
    return privateCopyOf(range(output, plaintext.length));
  }

  /** See `AeadScheme.open`. */
  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    const { nonce, aad, tagSize } = packet;
    const whole = this.#whole(packet, output.length);
    const given = range(sealed, output.length);
    if (whole) return whole.open(nonce, aad, sealed, output) ? privateCopyOf(given) : undefined;

    const message = this.begin(nonce);
    const ciphertext = range(sealed, 0, output.length);
    message.crypt(ciphertext, output);
    const tag = message.tag(tagSize, aad, ciphertext);
    message.destroy();
    if (constantTimeEqual(tag, given)) return tag;
    tag.fill(0); // It would be a forgery.
    return undefined;
  }

  /** Wipes what was derived from the key. */
  forget(): void {
    this.#keyed?.ghash.destroy();
    this.#keyed = undefined;
  }

  #whole({ nonce, aad, tagSize }: Packet, length: number): WholeGcm | undefined {
    if (aad.length > HOST_CALL_LIMIT) return undefined;
    const { gcm } = this.#engine.transform("gcm", aad.length + length);
    return (nonce.length === 12 && tagSize === 16) || gcm?.takes?.(nonce.length) ? gcm : undefined;
  }
}
