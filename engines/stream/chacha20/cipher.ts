import {
  type Backend,
  type CipherParameters,
  IllegalArgumentException,
  IllegalStateException,
  ParametersWithIV,
  type StreamCipher,
} from "@merlon/core";
import {
  checkLong,
  checkSize,
  describeType,
  ivOf,
  keyOf,
  notInitialised,
  privateBytes,
  range,
  StreamProcessor,
} from "@merlon/core/internal";
import { Keystream } from "./keystream.ts";
import { BLOCK_SIZE } from "./layout.ts";

/** What tells the ChaCha ciphers apart. */
export interface Variant {
  /** Bouncy Castle's name for it. */
  readonly name: string;
  /** The number of rounds, which is even. */
  readonly rounds: number;
  /** The key sizes in bytes. */
  readonly keySizes: readonly number[];
  /** The nonce size in bytes. */
  readonly nonceSize: 8 | 12;
  /** The length in bytes of the longest message. */
  readonly capacity: number;
}

/** ChaCha20 with a 32-bit counter. */
export const RFC_8439: Variant = {
  name: "ChaCha7539",
  rounds: 20,
  keySizes: [32],
  nonceSize: 12,
  capacity: 2 ** 38,
};

/** A ChaCha cipher, which takes pieces of any length from anywhere in a message. */
export class ChaChaCipher extends StreamProcessor implements StreamCipher {
  readonly #variant: Variant;
  readonly #keystream: Keystream;
  /** The keystream of the block that the position is inside, once `#buffered` is its number. */
  readonly #buffer = privateBytes(BLOCK_SIZE);
  #buffered = -1;
  #position = 0;
  #keyed = false;

  /** Makes a cipher, which needs `init` before use. */
  constructor(variant: Variant) {
    super();
    this.#variant = variant;
    this.#keystream = new Keystream(variant.rounds);
  }

  /** Takes a `ParametersWithIV`, whose key may be null to keep the present one. */
  init(_forEncryption: boolean, parameters: CipherParameters): void {
    const { name, keySizes, nonceSize } = this.#variant;
    if (!(parameters instanceof ParametersWithIV)) {
      throw new IllegalArgumentException(
        `Cannot initialise ${name} with ${describeType(parameters)}: pass a ParametersWithIV`,
      );
    }
    const nonce = ivOf(parameters);
    checkSize(nonce.length, [nonceSize], "nonce", name);
    if (parameters.getParameters() !== null) {
      const key = keyOf(parameters.getParameters(), name);
      checkSize(key.length, keySizes, "key", name);
      this.#keystream.setKey(key);
      this.#keyed = true;
    }
    if (!this.#keyed) {
      throw new IllegalStateException(`${name} has no key to keep: pass a KeyParameter`);
    }
    this.#keystream.setNonce(nonce);
    this.reset();
  }

  /** Bouncy Castle's name for the cipher. */
  getAlgorithmName(): string {
    return this.#variant.name;
  }

  /** The sizes of key that `init` takes, in bytes. */
  getKeySizes(): readonly number[] {
    return this.#variant.keySizes;
  }

  /** Where it runs. */
  getBackend(): Backend {
    return this.#keystream.backend;
  }

  /** How many bytes into the message the next one lies. */
  getPosition(): number {
    return this.#position;
  }

  /** Moves to byte `position` of the message, and returns it. */
  seekTo(position: number): number;
  /** Moves to byte `position` of the message, and returns it. */
  seekTo(position: bigint): bigint;
  seekTo(position: number | bigint): number | bigint {
    const target = checkLong(position, "the position");
    this.#checkRoom(target);
    this.#position = target;
    return position;
  }

  /** Moves forwards or backwards by `distance` bytes, and returns it. */
  skip(distance: number): number;
  /** Moves forwards or backwards by `distance` bytes, and returns it. */
  skip(distance: bigint): bigint;
  skip(distance: number | bigint): number | bigint {
    const step = checkLong(distance, "the distance", -Number.MAX_SAFE_INTEGER);
    if (step < -this.#position) {
      throw new IllegalStateException(
        `Cannot go back ${-step} bytes from position ${this.#position}: the message starts at 0`,
      );
    }
    this.seekTo(this.#position + step);
    return distance;
  }

  /** Returns to the start of the message. */
  reset(): void {
    this.#buffer.fill(0);
    this.#buffered = -1;
    this.#position = 0;
  }

  /** Wipes the key and the keystream. */
  destroy(): void {
    this.reset();
    this.#keystream.destroy();
    this.#keyed = false;
  }

  /** The number of the block that the message starts with. */
  protected get firstBlock(): number {
    return 0;
  }

  /** Processes bytes of any length, or none of them if the counter has no room for all. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    this.#checkRoom(this.#position + input.length);
    const head = Math.min(input.length, -this.#position & (BLOCK_SIZE - 1));
    const tail = input.length - (input.length - head) % BLOCK_SIZE;
    this.#processPart(input, output, 0, head);
    if (tail > head) {
      this.#keystream.apply(this.#block, range(input, head, tail), range(output, head, tail));
      this.#position += tail - head;
    }
    this.#processPart(input, output, tail, input.length);
  }

  get #block(): number {
    return this.firstBlock + Math.floor(this.#position / BLOCK_SIZE);
  }

  /** Processes bytes that lie within one block. */
  #processPart(input: Uint8Array, output: Uint8Array, start: number, end: number): void {
    if (start === end) return;
    const buffer = this.#buffer;
    const block = this.#block;
    const shift = this.#position % BLOCK_SIZE - start;
    if (this.#buffered !== block) this.#keystream.apply(block, buffer.fill(0), buffer);
    this.#buffered = block;
    for (let i = start; i < end; i++) output[i] = input[i] ^ buffer[i + shift];
    this.#position += end - start;
  }

  #checkRoom(length: number): void {
    const { name, capacity } = this.#variant;
    if (!this.#keyed) throw notInitialised(name);
    if (length <= capacity) return;
    throw new IllegalStateException(
      `Cannot process ${length} bytes with ${name} under one nonce: the limit is ${capacity}. Split the message`,
    );
  }
}
