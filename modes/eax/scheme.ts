// EAX, from Bellare, Rogaway and Wagner, "The EAX Mode of Operation" (2004).

import type { Backend, BlockCipher, Bytes, KeyParameter } from "@merlon/core";
import {
  checkSize,
  constantTimeEqual,
  type KeyedEngine,
  keyedEngine,
  range,
  type Sizes,
  xor,
} from "@merlon/core/internal";
import { applyCounter } from "@merlon/ctr/internal";
import { doublingSizes } from "@merlon/mode-base";
import type { AeadScheme, Packet, Sealer } from "@merlon/mode-base/aead";
import { Omac } from "./omac.ts";

/** The tweaks that keep the three MACs apart. */
const NONCE = 0;
const HEADER = 1;
const CIPHERTEXT = 2;

/** One message: its counter, and the MAC of its ciphertext so far. */
class Message implements Sealer {
  readonly #engine: KeyedEngine;
  readonly #omac: Omac;
  readonly #tagSize: number;
  readonly #counter: Uint8Array;
  /** The XOR of the MACs of the nonce and of the associated data. */
  readonly #mask: Uint8Array;

  constructor(engine: KeyedEngine, omac: Omac, { nonce, aad, tagSize }: Packet) {
    this.#engine = engine;
    this.#omac = omac;
    this.#tagSize = tagSize;
    this.#counter = omac.start(NONCE).update(nonce).finish();
    this.#mask = omac.start(HEADER).update(aad).finish();
    xor(this.#mask, this.#counter, this.#mask);
    omac.start(CIPHERTEXT);
  }

  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.#crypt(plaintext, output);
    this.#omac.update(range(output, 0, plaintext.length));
  }

  finish(plaintext: Uint8Array, output: Uint8Array): Bytes {
    this.update(plaintext, output);
    const tag = this.#tag();
    output.set(tag, plaintext.length);
    this.destroy();
    return tag;
  }

  open(sealed: Uint8Array, output: Uint8Array): Bytes | undefined {
    const ciphertext = range(sealed, 0, output.length);
    this.#omac.update(ciphertext);
    const tag = this.#tag();
    const authentic = constantTimeEqual(tag, range(sealed, output.length));
    if (authentic) this.#crypt(ciphertext, output);
    else tag.fill(0); // It would be a forgery.
    this.destroy();
    return authentic ? tag : undefined;
  }

  destroy(): void {
    this.#omac.clear();
    this.#counter.fill(0);
    this.#mask.fill(0);
  }

  #crypt(input: Uint8Array, output: Uint8Array): void {
    if (input.length === 0) return;
    const transform = this.#engine.transform("ctr", input.length);
    applyCounter(transform, this.#counter, "big-endian", input, output);
  }

  #tag(): Bytes {
    const mac = this.#omac.finish();
    xor(mac, this.#mask, this.#mask);
    mac.fill(0);
    return this.#mask.slice(0, this.#tagSize);
  }
}

/** EAX over any block cipher that CMAC takes. */
export class EaxScheme implements AeadScheme {
  readonly name: string;
  readonly engine: KeyedEngine;
  readonly nonceSizes: Sizes = { min: 0, max: Infinity };
  readonly tagSizes: Sizes;
  readonly defaultTagSize: number;
  readonly streaming: { unit: number; start(packet: Packet): Sealer };
  #omac: Omac | undefined;

  constructor(engine: BlockCipher) {
    this.engine = keyedEngine(engine, "EAX");
    const blockSize = engine.getBlockSize();
    checkSize(blockSize, doublingSizes(), "block", "EAX");
    this.name = `${engine.getAlgorithmName()}/EAX`;
    this.tagSizes = { min: 4, max: blockSize };
    this.defaultTagSize = blockSize / 2;
    this.streaming = { unit: blockSize, start: (packet) => this.#begin(packet) };
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    if (this.engine.init(true, key)) this.#forgetMasks();
  }

  /** The counter is a whole block. */
  capacity(): number {
    return Number.MAX_SAFE_INTEGER;
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    return this.#begin(packet).finish(plaintext, output);
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    return this.#begin(packet).open(sealed, output);
  }

  destroy(): void {
    this.engine.destroy();
    this.#forgetMasks();
  }

  #begin(packet: Packet): Message {
    return new Message(this.engine, this.#omac ??= new Omac(this.engine), packet);
  }

  #forgetMasks(): void {
    this.#omac?.destroy();
    this.#omac = undefined;
  }
}
