import { type HashedParts, HashJoiner, type Packet } from "@merlon/mode-base/aead";
import type { Bytes } from "@merlon/core";
import {
  constantTimeEqual,
  copyOf,
  dataView,
  EMPTY,
  HOST_CALL_LIMIT,
  type KeyedEngine,
  type WholeGcm,
  xor,
} from "@merlon/core/internal";
import { Ghash } from "./ghash.ts";
import { lengthBlock } from "./message.ts";

/** Hashing a block of zeros multiplies the state by the subkey. */
function multiply(element: Uint8Array, factor: Uint8Array): void {
  const ghash = new Ghash(copyOf(factor));
  ghash.update(element, new Uint8Array(16));
  ghash.destroy();
}

/**
 * One GCM message in parts. States and hashes are GHASH's times H, as they stand in a tag: so the
 * host, which gives out nothing but tags, can hash a part as the associated data of an empty text.
 */
export class GcmParts implements HashedParts {
  /** The size of a block. */
  readonly unit = 16;
  readonly #engine: KeyedEngine;
  readonly #packet: Packet;
  readonly #length: number;
  readonly #ghash: Ghash;
  readonly #joiner: HashJoiner;
  /** The standard's J₀. */
  readonly #firstCounter = new Uint8Array(16);
  #hostAgrees: boolean | undefined;

  /** Starts a message with `length` bytes of text, on an engine that has its key. */
  constructor(engine: KeyedEngine, packet: Packet, length: number) {
    const subkey = new Uint8Array(16);
    engine.transform("ecb", 16).ecb(subkey, subkey);
    this.#engine = engine;
    this.#packet = packet;
    this.#length = length;
    this.#ghash = new Ghash(copyOf(subkey));
    this.#joiner = new HashJoiner(subkey, multiply);
    const { nonce } = packet;
    if (nonce.length === 12) this.#firstCounter.set([...nonce, 0, 0, 0, 1]);
    else this.#ghash.update(this.#firstCounter, nonce, lengthBlock(0, nonce.length));
  }

  /** Applies the keystream. Only the low word of the counter counts (6.2). */
  crypt(offset: number, input: Uint8Array, output: Uint8Array): void {
    const counter = copyOf(this.#firstCounter);
    const words = dataView(counter);
    words.setUint32(12, words.getUint32(12) + 1 + offset / 16);
    this.#engine.transform("ctr", input.length).ctr(counter, "big-endian", input, output);
    counter.fill(0);
  }

  /** The hash of the associated data. */
  start(): Bytes {
    return this.hash(this.#packet.aad);
  }

  /** The hash of one part, by the host where that does GCM faster. */
  hash(text: Uint8Array): Bytes {
    const host = text.length <= HOST_CALL_LIMIT && this.#engine.transform("gcm", text.length).gcm;
    return host && (this.#hostAgrees ??= this.#checkHost(host))
      ? this.#hashOnHost(host, text)
      : this.#hashHere(text);
  }

  /** Takes in the hash of the next part. */
  append(state: Uint8Array, hash: Uint8Array, length: number): void {
    this.#joiner.append(state, hash, length);
  }

  /** Adds the lengths and the mask. */
  tag(state: Uint8Array): Bytes {
    const mask = copyOf(this.#firstCounter);
    this.#engine.transform("ecb", 16).ecb(mask, mask);
    xor(state, mask, state);
    mask.fill(0);
    this.#addLengths(state, this.#packet.aad.length, this.#length);
    return state.slice(0, this.#packet.tagSize);
  }

  /** Wipes the subkey and all that was derived from it. */
  destroy(): void {
    this.#ghash.destroy();
    this.#joiner.destroy();
    this.#firstCounter.fill(0);
  }

  #hashHere(text: Uint8Array): Bytes {
    const hash = new Uint8Array(16);
    this.#ghash.update(hash, text, new Uint8Array(16));
    return hash;
  }

  /** The tag of nothing at all is the bare mask. Neither tag is given out, so any nonce serves. */
  #hashOnHost(host: WholeGcm, text: Uint8Array): Bytes {
    const nonce = new Uint8Array(12);
    const hash = new Uint8Array(16);
    const mask = new Uint8Array(16);
    host.seal(nonce, text, EMPTY, hash);
    host.seal(nonce, EMPTY, EMPTY, mask);
    xor(hash, mask, hash);
    mask.fill(0);
    this.#addLengths(hash, text.length, 0);
    return hash;
  }

  /** The host's known-answer check has no empty text. */
  #checkHost(host: WholeGcm): boolean {
    const sample = new Uint8Array(21).fill(1);
    const hashes = [this.#hashOnHost(host, sample), this.#hashHere(sample)];
    const agrees = constantTimeEqual(hashes[0], hashes[1]);
    for (const hash of hashes) hash.fill(0);
    return agrees;
  }

  #addLengths(state: Uint8Array, aadLength: number, textLength: number): void {
    const term = new Uint8Array(16);
    this.#ghash.update(term, lengthBlock(aadLength, textLength));
    xor(state, term, state);
    term.fill(0);
  }
}
