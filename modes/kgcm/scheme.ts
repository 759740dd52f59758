import { type AeadScheme, type HashedParts, HashJoiner, type Packet } from "@merlon/mode-base/aead";
import type { Backend, BlockCipher, Bytes, KeyParameter } from "@merlon/core";
import {
  constantTimeEqual,
  type KeyedEngine,
  keyedEngine,
  range,
  type Sizes,
} from "@merlon/core/internal";
import { addToCounter, applyCounter } from "@merlon/ctr/internal";
import { Authenticator } from "./authenticator.ts";
import { hashBlocks, multiplesOf } from "./field.ts";

/** Hashing a block of zeros multiplies the state by the hash key. */
function multiply(element: Uint8Array, factor: Uint8Array): void {
  const multiples = multiplesOf(factor, 8 * factor.length);
  hashBlocks(multiples, element, new Uint8Array(factor.length));
  multiples.fill(0);
}

/** The counter mode of DSTU 7624, then a tag over the associated data and the ciphertext. */
export class KgcmScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes;
  readonly tagSizes: Sizes;
  readonly defaultTagSize: number;
  readonly engine: KeyedEngine;
  readonly #blockSize: number;
  readonly #counter: Uint8Array;
  readonly #authenticator: Authenticator;

  constructor(cipher: BlockCipher) {
    const engine = this.engine = keyedEngine(cipher, "KGCM");
    this.#authenticator = new Authenticator(engine);
    this.#counter = new Uint8Array(engine.getBlockSize());
    this.defaultTagSize = this.#blockSize = engine.getBlockSize();
    this.name = `${engine.getAlgorithmName()}/KGCM`;
    this.nonceSizes = { min: 0, max: this.#blockSize };
    this.tagSizes = this.#authenticator.tagSizes;
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    if (!this.engine.init(true, key)) return;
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
    const ciphertext = range(sealed, 0, output.length);
    const tag = this.#tag(packet, ciphertext);
    if (!constantTimeEqual(tag, range(sealed, output.length))) return void tag.fill(0);
    this.#crypt(packet.nonce, ciphertext, output);
    return tag;
  }

  parts({ nonce, aad, tagSize }: Packet, length: number): HashedParts {
    const hash = (text: Uint8Array): Bytes => {
      this.#authenticator.absorb(text);
      return this.#authenticator.suspend();
    };
    // The hash of the element 1 is the hash key.
    const joiner = new HashJoiner(hash(Uint8Array.of(1)), multiply);
    return {
      unit: this.#blockSize,
      crypt: (offset, input, output) => this.#crypt(nonce, input, output, offset),
      start: () => hash(aad),
      hash,
      append: (state, next, nextLength) => joiner.append(state, next, nextLength),
      tag: (state) => {
        this.#authenticator.resume(state);
        return this.#authenticator.finish(aad.length, length, tagSize);
      },
      destroy: () => joiner.destroy(),
    };
  }

  destroy(): void {
    this.engine.destroy();
    this.#authenticator.destroy();
  }

  #crypt(nonce: Uint8Array, input: Uint8Array, output: Uint8Array, offset = 0): void {
    const transform = this.engine.transform("ctr", input.length);
    transform.ecb(nonce, this.#counter);
    addToCounter(this.#counter, "little-endian", 1 + offset / this.#blockSize);
    applyCounter(transform, this.#counter, "little-endian", input, output);
    this.#counter.fill(0);
  }

  #tag({ aad, tagSize }: Packet, ciphertext: Uint8Array): Uint8Array {
    this.#authenticator.absorb(aad);
    this.#authenticator.absorb(ciphertext);
    return this.#authenticator.finish(aad.length, ciphertext.length, tagSize);
  }
}
