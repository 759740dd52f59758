import type { Bytes } from "@merlon/core";
import { BlockFeeder, copyInto, type KeyedEngine, Prefixes } from "@merlon/core/internal";
import { double } from "@merlon/mode-base";

/** An input of up to this many blocks, with its tweak, takes one call of the engine. */
const BATCH = 8;

/** EAX's tweaked CMAC under one key, for one input after another. */
export class Omac {
  readonly #engine: KeyedEngine;
  readonly #chain: Uint8Array;
  /** The masks of a last block that is whole, and of one that is padded. */
  readonly #masks: [Uint8Array, Uint8Array];
  readonly #feeder: BlockFeeder;
  readonly #last: Prefixes;

  /** `engine` enciphers, and keeps its key for as long as this object is used. */
  constructor(engine: KeyedEngine) {
    const size = engine.getBlockSize();
    const whole = new Uint8Array(size);
    engine.transform("ecb", size).ecb(whole, whole);
    double(whole);
    const padded = whole.slice();
    double(padded);
    this.#engine = engine;
    this.#masks = [whole, padded];
    this.#chain = new Uint8Array(size);
    this.#feeder = new BlockFeeder(BATCH * size, 1);
    this.#last = new Prefixes(new Uint8Array(BATCH * size));
  }

  /** Starts an input with the block that holds `tweak`. */
  start(tweak: number): this {
    this.clear();
    const block = new Uint8Array(this.#chain.length);
    block[block.length - 1] = tweak;
    return this.update(block);
  }

  /** Takes in bytes of any length. */
  update(input: Uint8Array): this {
    this.#feeder.feed(input, (blocks) => this.#absorb(blocks));
    return this;
  }

  /** Returns the MAC, which is a block long. */
  finish(): Bytes {
    const { pending } = this.#feeder;
    const size = this.#chain.length;
    const blocks = this.#last.of(size * Math.ceil(pending.length / size));
    const isPadded = pending.length < blocks.length;
    copyInto(pending, 0, blocks, 0, pending.length);
    if (isPadded) blocks[pending.length] = 0x80;
    const mask = this.#masks[isPadded ? 1 : 0];
    for (let i = 0; i < size; i++) blocks[blocks.length - size + i] ^= mask[i];
    this.#absorb(blocks);
    blocks.fill(0);
    const mac = this.#chain.slice();
    this.clear();
    return mac;
  }

  /** Wipes the input so far. */
  clear(): void {
    this.#feeder.clear();
    this.#chain.fill(0);
  }

  /** Wipes the masks too. */
  destroy(): void {
    this.clear();
    for (const mask of this.#masks) mask.fill(0);
  }

  #absorb(blocks: Uint8Array): void {
    this.#engine.transform("cbcEncrypt", blocks.length).cbcEncrypt(this.#chain, blocks);
  }
}
