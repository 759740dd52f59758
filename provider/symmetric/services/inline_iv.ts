import type { BufferedBlockCipher } from "@merlon/buffered";
import {
  type BlockCipher,
  type Bytes,
  DataLengthException,
  type MessageCipher,
  OutputLengthException,
  ParametersWithIV,
  type RandomSource,
} from "@merlon/core";
import {
  clearOf,
  concat,
  copyOf,
  MessageProcessor,
  outputRange,
  randomBytes,
} from "@merlon/core/internal";
import { InlineIvParameterSpec, IvParameterSpec } from "@merlon/jce";

/** A CBC mode, which gives access to its engine. */
type Cbc = BlockCipher & { getUnderlyingCipher(): BlockCipher };

/** What an `InlineIvParameterSpec` means. */
export interface InlineIv {
  /** What the cipher is initialised with in its place. */
  readonly spec: IvParameterSpec;
  /** Wraps the initialised cipher. `random` is given for encryption only. */
  wrap(cipher: MessageCipher, random?: RandomSource): InlineIvCipher;
}

/** Reads a specification, if it asks for an inline IV. */
export function inlineIvOf(blockSize: number, spec: object | null): InlineIv | undefined {
  if (!(spec instanceof InlineIvParameterSpec)) return undefined;
  return {
    spec: new IvParameterSpec(new Uint8Array(blockSize)),
    wrap: (cipher, random) =>
      new InlineIvCipher(cipher as BufferedBlockCipher, spec.isEncryptedIv(), random),
  };
}

/** Puts the IV, plain or enciphered, in front of each message of an initialised CBC cipher. */
export class InlineIvCipher extends MessageProcessor {
  /** The IV of the latest message, or null before one is read. */
  iv: Uint8Array | null = null;
  readonly #cipher: BufferedBlockCipher;
  readonly #mode: Cbc;
  readonly #encrypted: boolean;
  /** Where new IVs come from. Decryption has none. */
  readonly #random: RandomSource | undefined;
  /** Encrypting, the first block if it is still to be written; decrypting, what was read of it. */
  #header: Uint8Array = new Uint8Array(0);
  #ended = false;

  /** `random` is given for encryption only. */
  constructor(cipher: BufferedBlockCipher, encrypted: boolean, random?: RandomSource) {
    super();
    this.#cipher = cipher;
    this.#mode = cipher.getUnderlyingCipher() as Cbc;
    this.#encrypted = encrypted;
    this.#random = random;
    this.#begin();
  }

  /** Exactly how many bytes `processBytes` would write for `length` more. */
  getUpdateOutputSize(length: number): number {
    return this.#due + this.#cipher.getUpdateOutputSize(Math.max(0, length - this.#missing));
  }

  /** At most how many bytes the rest of the message gives, with `length` more. */
  getOutputSize(length: number): number {
    return this.#due + this.#cipher.getOutputSize(Math.max(0, length - this.#missing));
  }

  /** The first block shifts the output against the input. */
  protected override get lag(): number {
    return this.#mode.getBlockSize();
  }

  /** Processes the first block, and the blocks that are ready. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    this.#step(input, (header, body) => {
      output.set(header);
      this.#cipher.processBytes(body, 0, body.length, output, header.length);
    });
  }

  /** Ends the message into a new array. */
  protected finish(input: Uint8Array): Bytes {
    const output = new Uint8Array(this.getOutputSize(input.length));
    const written = this.finishInto(input, output, 0);
    return written === output.length ? output : output.slice(0, written);
  }

  /** Ends the message into the caller's buffer. */
  protected finishInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    if (input.length < this.#missing) {
      this.#ended = true;
      throw new DataLengthException(
        `Cannot decrypt: the message is shorter than its ${this.lag}-byte inline IV`,
      );
    }
    const written = this.#step(clearOf(input, output, this.lag), (header, body) => {
      const target = outputRange(output, outputOffset, header.length);
      const length = this.#endMessage(body, output, outputOffset + header.length);
      target.set(header);
      return header.length + length;
    });
    this.#ended = true;
    return written;
  }

  /** How many bytes of the first block are still to be written. */
  get #due(): number {
    if (!this.#random) return 0;
    return this.#ended ? this.lag : this.#header.length;
  }

  /** How many bytes of the first block are still to be read. */
  get #missing(): number {
    if (this.#random) return 0;
    return this.lag - (this.#ended ? 0 : this.#header.length);
  }

  #begin(): void {
    this.#ended = false;
    this.#header = new Uint8Array(0);
    if (!this.#random) return;
    const iv = randomBytes(this.lag, this.#random);
    this.#header = this.#convert(iv);
    this.#setIv(iv);
  }

  /** Between the IV and the first block. The engine already runs in the right direction. */
  #convert(block: Uint8Array): Uint8Array {
    const result = copyOf(block);
    if (this.#encrypted) this.#mode.getUnderlyingCipher().processBlock(result, 0, result, 0);
    return result;
  }

  #setIv(iv: Uint8Array): void {
    this.iv = iv;
    this.#mode.init(this.#random !== undefined, new ParametersWithIV(null, iv));
  }

  /** Splits off the first block, and counts it as handled only if `action` succeeds. */
  #step<T>(input: Uint8Array, action: (header: Uint8Array, body: Uint8Array) => T): T {
    if (this.#ended) this.#begin();
    const missing = this.#missing;
    const read = this.#random
      ? new Uint8Array(0)
      : concat([this.#header, input.subarray(0, missing)]);
    if (missing > 0 && read.length === this.lag) this.#setIv(this.#convert(read));
    const result = action(this.#header.subarray(0, this.#due), input.subarray(missing));
    this.#header = read;
    return result;
  }

  #endMessage(body: Uint8Array, output: Uint8Array, outputOffset: number): number {
    try {
      return this.#cipher.processPacket(body, 0, body.length, output, outputOffset);
    } catch (error) {
      // Every failure but a short buffer ends the message.
      this.#ended = !(error instanceof OutputLengthException);
      throw error;
    }
  }
}
