import type { AeadScheme, Packet } from "@merlon/mode-base/aead";
import { type Backend, type BlockCipher, type KeyParameter, ParametersWithIV } from "@merlon/core";
import { constantTimeEqual, EMPTY, range, type Sizes } from "@merlon/core/internal";
import { KCTRBlockCipher } from "@merlon/kctr";
import { Authenticator } from "./authenticator.ts";

/** The counter mode of DSTU 7624, then a tag over the associated data and the ciphertext. */
export class KgcmScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes;
  readonly tagSizes: Sizes;
  readonly defaultTagSize: number;
  readonly #blockSize: number;
  readonly #counterMode: KCTRBlockCipher;
  readonly #authenticator: Authenticator;

  constructor(engine: BlockCipher) {
    this.#authenticator = new Authenticator(engine);
    this.#counterMode = new KCTRBlockCipher(engine);
    this.defaultTagSize = this.#blockSize = engine.getBlockSize();
    this.name = `${engine.getAlgorithmName()}/KGCM`;
    this.nonceSizes = { min: 0, max: this.#blockSize };
    this.tagSizes = this.#authenticator.tagSizes;
  }

  getBackend(): Backend {
    return this.#counterMode.getBackend();
  }

  setKey(key: KeyParameter): void {
    this.#counterMode.init(true, new ParametersWithIV(key, EMPTY));
    this.#authenticator.rekey();
  }

  fullNonce(nonce: Uint8Array): Uint8Array {
    if (nonce.length === this.#blockSize) return nonce;
    const full = new Uint8Array(this.#blockSize);
    full.set(nonce, full.length - nonce.length);
    return full;
  }

  capacity(): number {
    return Number.MAX_SAFE_INTEGER;
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    const ciphertext = range(output, 0, plaintext.length);
    this.#crypt(packet.nonce, plaintext, ciphertext);
    const tag = this.#tag(packet, ciphertext);
    output.set(tag, ciphertext.length);
    return tag;
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    // The ciphertext is read once, in case another thread can change it after the check.
    output.set(range(sealed, 0, output.length));
    const tag = this.#tag(packet, output);
    if (!constantTimeEqual(tag, range(sealed, output.length))) return void tag.fill(0);
    this.#crypt(packet.nonce, output, output);
    return tag;
  }

  destroy(): void {
    this.#counterMode.destroy();
    this.#authenticator.destroy();
  }

  #crypt(nonce: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    this.#counterMode.init(true, new ParametersWithIV(null, nonce));
    this.#counterMode.processBytes(input, 0, input.length, output);
  }

  #tag({ aad, tagSize }: Packet, ciphertext: Uint8Array): Uint8Array {
    this.#authenticator.absorb(aad);
    this.#authenticator.absorb(ciphertext);
    return this.#authenticator.finish(aad.length, ciphertext.length, tagSize);
  }
}
