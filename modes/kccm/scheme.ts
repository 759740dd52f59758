import type { AeadScheme, Packet } from "@merlon/aead";
import type { Backend, BlockCipher, KeyParameter } from "@merlon/core";
import {
  checkSize,
  constantTimeEqual,
  copyInto,
  range,
  type Sizes,
  transformOf,
} from "@merlon/core/internal";
import { addToCounter, applyCounter } from "@merlon/ctr/internal";
import { backendOf } from "@merlon/mode-base";
import { header, longest } from "./header.ts";

/** A CBC-MAC of the header and the plaintext, then counter mode on the plaintext and the MAC. */
export class KccmScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes;
  readonly tagSizes: Sizes;
  readonly defaultTagSize: number;
  readonly #engine: BlockCipher;
  readonly #blockSize: number;
  readonly #nB: number;

  constructor(engine: BlockCipher, nB: number) {
    const max = engine.getBlockSize();
    checkSize(max, { min: Math.max(8, nB + 1), max: 64 }, "block", `KCCM and Nb = ${nB}`);
    this.name = `${engine.getAlgorithmName()}/KCCM`;
    this.nonceSizes = { min: 0, max };
    this.tagSizes = { min: 8, max };
    this.defaultTagSize = this.#blockSize = max;
    this.#engine = engine;
    this.#nB = nB;
  }

  getBackend(): Backend {
    return backendOf(this.#engine);
  }

  setKey(key: KeyParameter): void {
    this.#engine.init(true, key);
  }

  fullNonce(nonce: Uint8Array): Uint8Array {
    const full = new Uint8Array(this.#blockSize);
    full.set(nonce);
    return full;
  }

  capacity(): number {
    return longest(this.#nB);
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    const mac = this.#mac(packet, plaintext), tag = new Uint8Array(mac);
    this.#crypt(packet.nonce, plaintext, output, tag);
    output.set(tag, plaintext.length);
    return mac;
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    const claimed = new Uint8Array(packet.tagSize);
    copyInto(sealed, output.length, claimed, 0, claimed.length);
    this.#crypt(packet.nonce, range(sealed, 0, output.length), output, claimed);
    const mac = this.#mac(packet, output), valid = constantTimeEqual(mac, claimed);
    claimed.fill(0);
    if (valid) return mac;
    mac.fill(0);
    return undefined;
  }

  destroy(): void {
    this.#engine.destroy?.();
  }

  /** Applies the keystream to the text and then, from the next whole block, to `tag` in place. */
  #crypt(nonce: Uint8Array, input: Uint8Array, output: Uint8Array, tag: Uint8Array): void {
    const transform = transformOf(this.#engine, "ctr", input.length);
    const counter = new Uint8Array(nonce.length);
    transformOf(this.#engine, "ecb", nonce.length).ecb(nonce, counter);
    addToCounter(counter, "little-endian", 1);
    applyCounter(transform, counter, "little-endian", input, output);
    applyCounter(transform, counter, "little-endian", tag, tag);
    counter.fill(0);
  }

  #mac(packet: Packet, plaintext: Uint8Array): Uint8Array {
    const chain = new Uint8Array(this.#blockSize);
    for (const part of header(packet, this.#nB, plaintext.length)) this.#chain(chain, part);
    this.#chain(chain, plaintext);
    const mac = chain.slice(0, packet.tagSize);
    chain.fill(0);
    return mac;
  }

  /** Takes `data` into the CBC-MAC, with zeros up to a whole block. */
  #chain(chain: Uint8Array, data: Uint8Array): void {
    const transform = transformOf(this.#engine, "cbcEncrypt", data.length);
    const whole = data.length - data.length % chain.length;
    if (whole > 0) transform.cbcEncrypt(chain, range(data, 0, whole));
    if (whole === data.length) return;
    for (let i = whole; i < data.length; i++) chain[i - whole] ^= data[i];
    transformOf(this.#engine, "ecb", chain.length).ecb(chain, chain);
  }
}
