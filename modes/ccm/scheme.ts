import type { AeadScheme, ChainedParts, Packet } from "@merlon/mode-base/aead";
import type { Backend, BlockCipher, Bytes, KeyParameter } from "@merlon/core";
import {
  checkSize,
  constantTimeEqual,
  copyInto,
  type KeyedEngine,
  keyedEngine,
  privateBytes,
  privateCopyOf,
  range,
  type Sizes,
} from "@merlon/core/internal";
import { addToCounter, applyCounter } from "@merlon/ctr/internal";

/** Writes `value` big-endian into zeros, with its last byte before `end`. */
function writeNumber(value: number, bytes: Uint8Array, end: number): void {
  for (let at = end - 1; value >= 1; at--, value /= 256) bytes[at] = value;
}

/** A block of zeros but for the nonce and the flags, which give the size of the field after it. */
function nonceBlock(nonce: Uint8Array): Uint8Array {
  const block = privateBytes(16);
  block[0] = 14 - nonce.length;
  copyInto(nonce, 0, block, 1, nonce.length);
  return block;
}

/** The first block of associated data: its encoded length (A.2.2), then as much of it as fits. */
function firstAadBlock(aad: Uint8Array): { block: Uint8Array; taken: number } {
  const block = privateBytes(16);
  const start = aad.length < 0xff00 ? 2 : aad.length < 2 ** 32 ? 6 : 10;
  if (start > 2) writeNumber(start === 6 ? 0xfffe : 0xffff, block, 2);
  writeNumber(aad.length, block, start);
  const taken = Math.min(16 - start, aad.length);
  copyInto(aad, 0, block, start, taken);
  return { block, taken };
}

/** CCM (NIST SP 800-38C) over a cipher with 16-byte blocks. */
export class CcmScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes = { min: 7, max: 13 };
  readonly tagSizes: Sizes = [4, 6, 8, 10, 12, 14, 16];
  readonly defaultTagSize = 8;
  readonly engine: KeyedEngine;

  /** Refuses an engine whose blocks are not 16 bytes. */
  constructor(engine: BlockCipher) {
    this.engine = keyedEngine(engine, "CCM");
    checkSize(engine.getBlockSize(), [16], "block", "CCM");
    this.name = `${engine.getAlgorithmName()}/CCM`;
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    this.engine.init(true, key);
  }

  /** The length must fit in what the nonce leaves of the first block. */
  capacity(nonceSize: number): number {
    return Math.min(Number.MAX_SAFE_INTEGER, 256 ** (15 - nonceSize) - 1);
  }

  /** Like Bouncy Castle's, the MAC that it reports is the tag before its encryption. */
  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    const mac = this.#mac(packet, plaintext);
    const tag = privateBytes(mac.length);
    const counter = nonceBlock(packet.nonce);
    this.#crypt(counter, mac, tag);
    this.#crypt(counter, plaintext, output);
    copyInto(tag, 0, output, plaintext.length, tag.length);
    return mac;
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    const given = privateBytes(packet.tagSize);
    const counter = nonceBlock(packet.nonce);
    this.#crypt(counter, range(sealed, output.length), given);
    this.#crypt(counter, range(sealed, 0, output.length), output);
    const mac = this.#mac(packet, output);
    const authentic = constantTimeEqual(mac, given);
    given.fill(0);
    if (authentic) return mac;
    mac.fill(0);
    return undefined;
  }

  parts(packet: Packet, length: number): ChainedParts {
    return {
      unit: 16,
      crypt: (offset, input, output) => {
        const counter = nonceBlock(packet.nonce);
        addToCounter(counter, "big-endian", 1 + offset / 16);
        this.#crypt(counter, input, output);
      },
      start: () => this.#startMac(packet, length, new Uint8Array(16)),
      chain: (state, plaintext) => this.#chainPadded(state, plaintext, 0),
      tag: (state) => {
        this.#crypt(nonceBlock(packet.nonce), state, state);
        return state.slice(0, packet.tagSize);
      },
    };
  }

  destroy(): void {
    this.engine.destroy();
  }

  #crypt(counter: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    if (input.length === 0) return;
    const transform = this.engine.transform("ctr", input.length);
    applyCounter(transform, counter, "big-endian", input, output);
  }

  /** The CBC-MAC of the formatted input (A.2). */
  #mac(packet: Packet, plaintext: Uint8Array): Uint8Array {
    const chain = this.#startMac(packet, plaintext.length, privateBytes(16));
    this.#chainPadded(chain, plaintext, 0);
    const mac = privateCopyOf(range(chain, 0, packet.tagSize));
    chain.fill(0);
    return mac;
  }

  /** Turns the zeros of `chain` into the chaining value before `length` bytes of plaintext. */
  #startMac({ nonce, aad, tagSize }: Packet, length: number, chain: Bytes): Bytes {
    const header = nonceBlock(nonce);
    header[0] |= (aad.length > 0 ? 0x40 : 0) | (tagSize / 2 - 1) << 3;
    writeNumber(length, header, 16);
    this.#chain(chain, header);
    if (aad.length > 0) {
      const { block, taken } = firstAadBlock(aad);
      this.#chain(chain, block);
      this.#chainPadded(chain, aad, taken);
    }
    return chain;
  }

  /** Chains `bytes` from `start` on, filled with zeros to whole blocks. */
  #chainPadded(chain: Uint8Array, bytes: Uint8Array, start: number): void {
    const rest = (bytes.length - start) % 16;
    const end = bytes.length - rest;
    if (end > start) this.#chain(chain, range(bytes, start, end));
    if (rest === 0) return;
    const last = privateBytes(16);
    copyInto(bytes, end, last, 0, rest);
    this.#chain(chain, last);
    last.fill(0);
  }

  #chain(chain: Uint8Array, blocks: Uint8Array): void {
    this.engine.transform("cbcEncrypt", blocks.length).cbcEncrypt(chain, blocks);
  }
}
