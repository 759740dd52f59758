import { EXTENDED_NONCE_SIZE, shortenNonce } from "@merlon/chacha20/internal";
import type { Backend, KeyParameter, LightweightMac } from "@merlon/core";
import { checkSize, keyOf, privateBytes } from "@merlon/core/internal";
import { AeadMode, type AeadScheme, type Packet } from "@merlon/mode-base/aead";
import { checkMac, Scheme } from "./cipher.ts";

/** ChaCha20-Poly1305 under a new key for each nonce. */
class ExtendedScheme implements AeadScheme {
  readonly #inner = new Scheme();
  readonly #key = privateBytes(32);
  readonly name = "XChaCha20Poly1305";
  readonly nonceSizes = [EXTENDED_NONCE_SIZE];
  readonly tagSizes = this.#inner.tagSizes;
  readonly defaultTagSize = this.#inner.defaultTagSize;
  readonly streaming = {
    unit: this.#inner.streaming.unit,
    start: (packet: Packet) => this.#inner.streaming.start(this.#rekey(packet)),
  };

  getBackend(): Backend {
    return this.#inner.getBackend();
  }

  setKey(parameter: KeyParameter): void {
    const key = keyOf(parameter, this.name);
    checkSize(key.length, [this.#key.length], "key", this.name);
    this.#key.set(key);
  }

  capacity(): number {
    return this.#inner.capacity();
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    return this.#inner.seal(this.#rekey(packet), plaintext, output);
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    return this.#inner.open(this.#rekey(packet), sealed, output);
  }

  destroy(): void {
    this.#key.fill(0);
    this.#inner.destroy();
  }

  /** Gives the inner scheme the key for `packet`, and returns the packet as that scheme takes it. */
  #rekey(packet: Packet): Packet {
    const { key, nonce } = shortenNonce(this.#key, packet.nonce);
    this.#inner.setKey(key);
    key.destroy();
    return { ...packet, nonce };
  }
}

/**
 * XChaCha20-Poly1305, as in libsodium and Tink: a 32-byte key, a 16-byte tag, and a 24-byte nonce,
 * which is long enough to draw at random for any number of messages. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { XChaCha20Poly1305 } from "@merlon/chacha20-poly1305";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 *
 * const key = new KeyParameter(crypto.getRandomValues(new Uint8Array(32)));
 * const parameters = new AEADParameters(key, 128, crypto.getRandomValues(new Uint8Array(24)));
 * const message = new TextEncoder().encode("message");
 * const cipher = new XChaCha20Poly1305();
 * cipher.init(true, parameters);
 * const sealed = cipher.processPacket(message);
 * cipher.init(false, parameters);
 * assertEquals(cipher.processPacket(sealed), message);
 * ```
 */
export class XChaCha20Poly1305 extends AeadMode {
  /** Makes a cipher, which needs `init` before use. Its MAC is always a plain `Poly1305`. */
  constructor(mac?: LightweightMac) {
    checkMac(mac, "XChaCha20Poly1305");
    super(new ExtendedScheme());
  }
}
