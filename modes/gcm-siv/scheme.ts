import { type Backend, type BlockCipher, type Bytes, KeyParameter } from "@merlon/core";
import {
  checkSize,
  constantTimeEqual,
  copyInto,
  copyOf,
  type KeyedEngine,
  keyedEngine,
  keyOf,
  range,
  xor,
} from "@merlon/core/internal";
import type { AeadScheme, Packet } from "@merlon/mode-base/aead";
import { polyval } from "./polyval.ts";

const BLOCK = 16;

/** The two lengths as little-endian numbers of bits, each 64 wide. */
function lengthBlock(aadLength: number, textLength: number): Bytes {
  return new Uint8Array(BLOCK).map((_, i) => 8 * (i < 8 ? aadLength : textLength) / 256 ** (i & 7));
}

/** GCM-SIV (RFC 8452, 4 and 5) over a cipher with 16-byte blocks. */
export class GcmSivScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes = [12];
  readonly tagSizes = [BLOCK];
  readonly defaultTagSize = BLOCK;
  readonly allowsRepeatedNonce = true;
  /** Under the user's key, from which each message's keys are derived. */
  readonly engine: KeyedEngine;
  /** Under the key of one message. */
  readonly #messageEngine: KeyedEngine;
  /** POLYVAL's key for one message, and then the cipher's. */
  readonly #messageKeys = new Uint8Array(BLOCK + 32);
  /** The user's key. The engine forgets it with each message, so it cannot tell that one is the same. */
  #key: Uint8Array = new Uint8Array(0);
  #backend: Backend | undefined;

  /** Refuses an engine whose blocks are not 16 bytes. */
  constructor(engine: BlockCipher) {
    this.engine = keyedEngine(engine, "GCM-SIV");
    this.#messageEngine = keyedEngine(engine, "GCM-SIV");
    checkSize(engine.getBlockSize(), [BLOCK], "block", "GCM-SIV");
    this.name = `${engine.getAlgorithmName()}-GCM-SIV`;
  }

  getBackend(): Backend {
    return this.#backend ?? this.engine.getBackend();
  }

  setKey(parameter: KeyParameter): void {
    const key = keyOf(parameter, this.name);
    checkSize(key.length, [16, 32], "key", this.name);
    this.#backend = undefined;
    if (constantTimeEqual(key, this.#key)) return this.engine.keepKey();
    this.engine.init(true, parameter);
    this.#key.fill(0);
    this.#key = copyOf(key);
  }

  /** The counter has 32 bits. */
  capacity(): number {
    return BLOCK * 2 ** 32;
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    this.#deriveKeys(packet.nonce);
    const tag = this.#tag(packet, plaintext);
    this.#crypt(tag, plaintext, output);
    output.set(tag, plaintext.length);
    this.#forgetMessageKeys();
    return tag;
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    const given = range(sealed, output.length);
    this.#deriveKeys(packet.nonce);
    this.#crypt(given, range(sealed, 0, output.length), output);
    const tag = this.#tag(packet, output);
    this.#forgetMessageKeys();
    if (constantTimeEqual(tag, given)) return tag;
    tag.fill(0); // It would be a forgery.
    return undefined;
  }

  destroy(): void {
    this.#forgetMessageKeys();
    this.engine.destroy();
    this.#key.fill(0);
    this.#key = new Uint8Array(0);
    this.#backend = undefined;
  }

  /** The keys are the first halves of the encryptions of a counter and the nonce. */
  #deriveKeys(nonce: Uint8Array): void {
    const blocks = new Uint8Array(2 * (BLOCK + this.#key.length));
    for (let at = 0; at < blocks.length; at += BLOCK) {
      blocks[at] = at / BLOCK;
      copyInto(nonce, 0, blocks, at + 4, nonce.length);
    }
    this.engine.transform("ecb", blocks.length).ecb(blocks, blocks);
    for (let at = 0; at < blocks.length; at += BLOCK) {
      copyInto(blocks, at, this.#messageKeys, at / 2, BLOCK / 2);
    }
    blocks.fill(0);
    const key = new KeyParameter(this.#messageKeys, BLOCK, this.#key.length);
    this.#messageEngine.init(true, key);
    key.destroy();
  }

  #tag({ nonce, aad }: Packet, plaintext: Uint8Array): Bytes {
    const lengths = lengthBlock(aad.length, plaintext.length);
    const tag = polyval(this.#messageKeys, [aad, plaintext, lengths]);
    xor(nonce, tag, tag);
    tag[BLOCK - 1] &= 0x7f;
    this.#messageEngine.transform("ecb", BLOCK).ecb(tag, tag);
    return tag;
  }

  #crypt(tag: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    if (input.length === 0) return;
    const counter = copyOf(tag);
    counter[BLOCK - 1] |= 0x80;
    const transform = this.#messageEngine.transform("ctr", input.length);
    transform.ctr(counter, "little-endian", input, output);
    this.#backend = transform.backend;
  }

  #forgetMessageKeys(): void {
    this.#messageEngine.destroy();
    this.#messageKeys.fill(0);
  }
}
