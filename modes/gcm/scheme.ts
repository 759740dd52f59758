import type { AeadScheme, Packet, Sealer } from "@merlon/mode-base/aead";
import type { Backend, KeyParameter } from "@merlon/core";
import {
  checkSize,
  constantTimeEqual,
  copyOf,
  HOST_CALL_LIMIT,
  type KeyedEngine,
  privateBytes,
  range,
  type Sizes,
  type WholeGcm,
} from "@merlon/core/internal";
import { Ghash } from "./ghash.ts";
import { GcmMessage } from "./message.ts";

/** GCM (NIST SP 800-38D) over a cipher with 16-byte blocks. */
export class GcmScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes = { min: 1, max: Infinity };
  readonly tagSizes: Sizes = { min: 4, max: 16 };
  readonly defaultTagSize = 16;
  readonly streaming = {
    unit: 16,
    start: ({ nonce, aad }: Packet): Sealer => {
      const message = this.begin(nonce);
      message.authenticate(aad);
      return message;
    },
  };
  readonly engine: KeyedEngine;
  /** Made when first needed, which is never if the host does every message whole. */
  #keyed: { ghash: Ghash; message: GcmMessage } | undefined;

  /** Refuses an engine whose blocks are not 16 bytes. */
  constructor(engine: KeyedEngine) {
    this.engine = engine;
    checkSize(engine.getBlockSize(), [16], "block", "GCM");
    this.name = `${engine.getAlgorithmName()}/GCM`;
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    if (this.engine.init(true, key)) this.#forgetSubkey();
  }

  /** The counter has 32 bits (5.2.1.1). */
  capacity(): number {
    return 16 * (2 ** 32 - 2);
  }

  /** Starts a message under `nonce`. There is one at a time. */
  begin(nonce: Uint8Array): GcmMessage {
    if (!this.#keyed) {
      const subkey = privateBytes(16);
      this.engine.transform("ecb", 16).ecb(subkey, subkey);
      const ghash = new Ghash(subkey);
      this.#keyed = { ghash, message: new GcmMessage(this.engine, ghash) };
    }
    return this.#keyed.message.start(nonce);
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    const { nonce, aad } = packet;
    const whole = this.#whole(packet, plaintext.length);
    if (!whole) return this.begin(nonce).finish(plaintext, output, aad);
    whole.seal(nonce, aad, plaintext, output);
    return copyOf(range(output, plaintext.length));
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    const { nonce, aad, tagSize } = packet;
    const whole = this.#whole(packet, output.length);
    const given = range(sealed, output.length);
    if (whole) return whole.open(nonce, aad, sealed, output) ? copyOf(given) : undefined;

    const message = this.begin(nonce);
    const ciphertext = range(sealed, 0, output.length);
    message.crypt(ciphertext, output);
    const tag = message.tag(tagSize, aad, ciphertext);
    message.destroy();
    if (constantTimeEqual(tag, given)) return tag;
    tag.fill(0); // It would be a forgery.
    return undefined;
  }

  destroy(): void {
    this.engine.destroy();
    this.#forgetSubkey();
  }

  #whole({ nonce, aad, tagSize }: Packet, length: number): WholeGcm | undefined {
    if (aad.length > HOST_CALL_LIMIT) return undefined;
    const { gcm } = this.engine.transform("gcm", aad.length + length);
    return (nonce.length === 12 && tagSize === 16) || gcm?.takes?.(nonce.length) ? gcm : undefined;
  }

  #forgetSubkey(): void {
    this.#keyed?.ghash.destroy();
    this.#keyed = undefined;
  }
}
