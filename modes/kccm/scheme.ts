import type { AeadScheme, ChainedParts, Packet } from "@merlon/mode-base/aead";
import {
  type Backend,
  type BlockCipher,
  IllegalStateException,
  type KeyParameter,
} from "@merlon/core";
import {
  checkSize,
  constantTimeEqual,
  copyInto,
  EMPTY,
  type KeyedEngine,
  keyedEngine,
  range,
  type Sizes,
  xor,
} from "@merlon/core/internal";
import { addToCounter, applyCounter } from "@merlon/ctr/internal";
import { addSecondBlock, setFirstBlock } from "./header.ts";

/** A CBC-MAC of the header and the plaintext, then counter mode on the plaintext and the MAC. */
export class KccmScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes;
  readonly tagSizes: Sizes;
  readonly defaultTagSize: number;
  readonly engine: KeyedEngine;
  readonly #nB: number;
  /** The most that a length field can say. */
  readonly #longest: number;
  // Working blocks, which spare small packets their allocation.
  readonly #chain: Uint8Array;
  readonly #counter: Uint8Array;
  #lastMac: Uint8Array = EMPTY;

  constructor(engine: BlockCipher, nB: number) {
    const max = engine.getBlockSize();
    checkSize(max, { min: Math.max(8, nB + 1), max: 64 }, "block", `KCCM and Nb = ${nB}`);
    this.name = `${engine.getAlgorithmName()}/KCCM`;
    this.nonceSizes = { min: 0, max };
    this.tagSizes = { min: 8, max };
    this.defaultTagSize = max;
    this.engine = keyedEngine(engine, "KCCM");
    this.#nB = nB;
    this.#longest = Math.min(256 ** nB - 1, Number.MAX_SAFE_INTEGER);
    this.#chain = new Uint8Array(max);
    this.#counter = new Uint8Array(max);
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    this.engine.init(true, key);
  }

  fullNonce(nonce: Uint8Array): Uint8Array {
    if (nonce.length === this.#counter.length) return nonce;
    const full = new Uint8Array(this.#counter.length);
    copyInto(nonce, 0, full, 0, nonce.length);
    return full;
  }

  capacity(): number {
    return this.#longest;
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    this.#checkAad(packet);
    const mac = this.#mac(packet, plaintext);
    const mask = this.#crypt(packet, plaintext, output);
    xor(mac, mask, mask);
    copyInto(mask, 0, output, plaintext.length, mac.length);
    mask.fill(0);
    return mac;
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    this.#checkAad(packet);
    const mask = this.#crypt(packet, range(sealed, 0, output.length), output);
    const mac = this.#mac(packet, output);
    const tag = new Uint8Array(mac.length);
    xor(mac, mask, tag);
    const authentic = constantTimeEqual(tag, range(sealed, output.length));
    mask.fill(0);
    tag.fill(0);
    if (!authentic) mac.fill(0);
    return authentic ? mac : undefined;
  }

  parts(packet: Packet, length: number): ChainedParts {
    this.#checkAad(packet);
    const unit = this.#chain.length;
    return {
      unit,
      crypt: (offset, input, output) => void this.#crypt(packet, input, output, offset).fill(0),
      start: () => {
        const state = new Uint8Array(unit);
        this.#startMac(state, packet, length);
        return state;
      },
      chain: (state, plaintext) => this.#absorb(state, plaintext),
      tag: (state) => {
        const mask = this.#crypt(packet, EMPTY, EMPTY, length);
        xor(state, mask, state);
        mask.fill(0);
        return state.slice(0, packet.tagSize);
      },
    };
  }

  destroy(): void {
    this.engine.destroy();
    this.#lastMac.fill(0);
  }

  #checkAad({ aad }: Packet): void {
    if (aad.length <= this.#longest) return;
    throw new IllegalStateException(
      `Cannot take ${aad.length} bytes of associated data with ${this.name}: the limit is ${this.#longest}. Use a larger Nb`,
    );
  }

  /** Applies the keystream. Returns its next whole block, the tag's mask, for the caller to wipe. */
  #crypt({ nonce }: Packet, input: Uint8Array, output: Uint8Array, offset = 0): Uint8Array {
    const transform = this.engine.transform("ctr", input.length);
    const counter = this.#counter;
    transform.ecb(nonce, counter);
    addToCounter(counter, "little-endian", 1 + Math.ceil(offset / counter.length));
    applyCounter(transform, counter, "little-endian", input, output);
    transform.ecb(counter, counter);
    return counter;
  }

  #mac(packet: Packet, plaintext: Uint8Array): Uint8Array {
    const { tagSize } = packet;
    const chain = this.#chain;
    this.#startMac(chain, packet, plaintext.length);
    this.#absorb(chain, plaintext);
    if (this.#lastMac.length !== tagSize) this.#lastMac = new Uint8Array(tagSize);
    copyInto(chain, 0, this.#lastMac, 0, tagSize);
    chain.fill(0);
    return this.#lastMac;
  }

  /** Sets `chain` to its value before `length` bytes of plaintext. */
  #startMac(chain: Uint8Array, packet: Packet, length: number): void {
    setFirstBlock(chain, packet, this.#nB, length);
    this.#encipher(chain);
    if (packet.aad.length === 0) return;
    const fitted = addSecondBlock(chain, packet.aad, this.#nB);
    this.#encipher(chain);
    if (!fitted) this.#absorb(chain, packet.aad);
  }

  /** Takes `data` into the CBC-MAC, with zeros up to a whole block. */
  #absorb(chain: Uint8Array, data: Uint8Array): void {
    const whole = data.length - data.length % chain.length;
    if (whole > 0) {
      this.engine.transform("cbcEncrypt", whole).cbcEncrypt(chain, range(data, 0, whole));
    }
    if (whole === data.length) return;
    for (let i = whole; i < data.length; i++) chain[i - whole] ^= data[i];
    this.#encipher(chain);
  }

  #encipher(block: Uint8Array): void {
    this.engine.transform("ecb", block.length).ecb(block, block);
  }
}
