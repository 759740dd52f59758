import { CBCBlockCipher } from "@merlon/cbc";
import type { BlockCipher, BlockCipherPadding, Bytes, CipherParameters } from "@merlon/core";
import { IllegalArgumentException, ParametersWithRandom } from "@merlon/core";
import {
  copyInto,
  copyOf,
  describeType,
  isShared,
  KeyedEngine,
  range,
} from "@merlon/core/internal";
import { PKCS7Padding } from "@merlon/paddings";
import { BufferedBlockCipher } from "./buffered.ts";
import { pkcs7Whole } from "./whole.ts";

/** From this many bytes on, decrypting the end twice costs less than copying the plaintext. */
const LOOK_AHEAD_FROM = 8192;

/**
 * A {@linkcode BufferedBlockCipher} that pads when it encrypts, and checks and removes the padding
 * when it decrypts. It outputs a block only once more input follows it, or at `doFinal`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PaddedBufferedBlockCipher } from "@merlon/buffered";
 * import { KeyParameter } from "@merlon/core";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const cipher = new PaddedBufferedBlockCipher(new RC6Engine());
 * cipher.init(true, new KeyParameter(new Uint8Array(16)));
 * assertEquals(cipher.processPacket(new Uint8Array(16)).length, 32);
 * ```
 */
export class PaddedBufferedBlockCipher extends BufferedBlockCipher {
  readonly #padding: BlockCipherPadding;

  /** Wraps an engine or a mode. The default padding is PKCS #7. */
  constructor(cipher: BlockCipher, padding: BlockCipherPadding = new PKCS7Padding()) {
    super(cipher);
    if (typeof padding?.padCount !== "function") {
      throw new IllegalArgumentException(
        `Cannot pad with ${describeType(padding)}: pass a padding, such as new PKCS7Padding()`,
      );
    }
    this.#padding = padding;
  }

  /** Sets the direction, the key and the IV. A `ParametersWithRandom` also feeds the padding. */
  override init(forEncryption: boolean, parameters: CipherParameters): void {
    const hasRandom = parameters instanceof ParametersWithRandom;
    super.init(forEncryption, hasRandom ? parameters.getParameters() : parameters);
    this.#padding.init(hasRandom ? parameters.getRandom() : null);
  }

  /** At most how many bytes `processBytes` of `length` more and `doFinal` write together. */
  override getOutputSize(length: number): number {
    const total = super.getOutputSize(length);
    return this.unit * Math.ceil((this.forEncryption ? total + 1 : total) / this.unit);
  }

  /** The last block stays behind, even when it is full. */
  protected override get holdBack(): number {
    return 1;
  }

  /** Decryption removes the padding. */
  protected override get shrinks(): boolean {
    return !this.forEncryption;
  }

  /** A ciphertext is one or more whole blocks. */
  protected override lengthProblem(length: number): string | undefined {
    if (this.forEncryption || (length > 0 && length % this.unit === 0)) return undefined;
    return `the last block has ${
      length % this.unit
    } of ${this.unit} bytes, so the ciphertext is cut short or in another encoding`;
  }

  /** In CBC, the last two blocks of a ciphertext tell how long its padding is. */
  protected override finalSize(input: Uint8Array): number {
    const size = super.finalSize(input);
    const mode = this.current;
    const plainCbc = mode.constructor === CBCBlockCipher; // A subclass may chain differently.
    if (this.forEncryption || input.length < LOOK_AHEAD_FROM || !plainCbc) return size;
    if (isShared(input)) return size; // The padding could differ when it is read again.
    const undo = (mode as CBCBlockCipher).checkpoint();
    const end = copyOf(range(input, input.length - 2 * this.unit));
    try {
      this.run(end, end, 0);
      return size - this.#padding.padCount(range(end, this.unit));
    } catch {
      return size; // `processLast` reports it, after the same work as for a good padding.
    } finally {
      undo();
      end.fill(0);
    }
  }

  /** With PKCS #7 in CBC or ECB, a short message and its padding go to the engine in one call. */
  protected override processWhole(input: Uint8Array): Bytes | undefined {
    const { length } = input;
    const mode = this.current;
    const plain = mode.constructor === CBCBlockCipher || mode instanceof KeyedEngine;
    const pkcs7 = Object.getPrototypeOf(this.#padding) === PKCS7Padding.prototype;
    if (!plain || !pkcs7) return undefined;
    if (length === 0 || length >= LOOK_AHEAD_FROM) return undefined;
    try {
      return pkcs7Whole(this.forEncryption, this.unit, input, (text) => this.run(text, text, 0));
    } finally {
      mode.reset();
    }
  }

  /** Adds or removes the padding. */
  protected override processLast(pending: Uint8Array, output: Uint8Array): number {
    const block = new Uint8Array(this.unit);
    try {
      block.set(pending);
      return this.forEncryption
        ? this.#pad(block, pending.length, output)
        : this.#unpad(block, output);
    } finally {
      block.fill(0);
    }
  }

  #pad(block: Uint8Array, used: number, output: Uint8Array): number {
    const written = used === block.length ? block.length : 0;
    this.run(range(block, 0, written), output, 0);
    this.#padding.addPadding(block, used - written);
    this.run(block, output, written);
    return written + block.length;
  }

  #unpad(block: Uint8Array, output: Uint8Array): number {
    this.run(block, block, 0);
    const length = block.length - this.#padding.padCount(block);
    copyInto(block, 0, output, 0, length);
    return length;
  }
}
