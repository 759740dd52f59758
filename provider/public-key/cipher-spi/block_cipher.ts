import { type ByteArray, type Bytes, IllegalBlockSizeException } from "@merlon/core";
import { checkInteger, copyOf } from "@merlon/core/internal";
import { CipherSpiExt } from "./cipher_spi_ext.ts";
import { runStep, type StepArguments } from "./overloads.ts";
import { PendingInput } from "./pending_input.ts";

/**
 * The base of a public-key cipher whose message is one block. It collects the input and checks its
 * length. A subclass sets the two sizes when it is initialised, and transforms whole messages.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AsymmetricBlockCipher, SecretKeySpec } from "@merlon/merlon";
 *
 * class Mirror extends AsymmetricBlockCipher {
 *   getName() { return "Mirror"; }
 *   getKeySize() { return 8; }
 *   protected initCipherEncrypt() { this.maxPlainTextSize = this.cipherTextSize = 3; }
 *   protected initCipherDecrypt() { this.initCipherEncrypt(); }
 *   protected messageEncrypt(input: Uint8Array) { return input.toReversed(); }
 *   protected messageDecrypt(input: Uint8Array) { return input.toReversed(); }
 * }
 *
 * const cipher = new Mirror();
 * cipher.initEncrypt(new SecretKeySpec(Uint8Array.of(0), "Mirror"));
 * cipher.update(Uint8Array.of(1, 2));
 * assertEquals(cipher.doFinal(Uint8Array.of(3)), Uint8Array.of(3, 2, 1));
 * ```
 */
export abstract class AsymmetricBlockCipher extends CipherSpiExt {
  /** The input so far. */
  protected readonly buf: PendingInput = new PendingInput();
  /** The length of the longest message in bytes. */
  protected maxPlainTextSize = 0;
  /** The length of a ciphertext in bytes. */
  protected cipherTextSize = 0;

  /** Encrypts a whole message of at most `maxPlainTextSize` bytes. */
  protected abstract messageEncrypt(input: Uint8Array): Bytes;

  /** Decrypts `cipherTextSize` bytes. Throws `BadPaddingException` if they are not sound. */
  protected abstract messageDecrypt(input: Uint8Array): Bytes;

  /** The length of the longest message when encrypting, and otherwise that of a ciphertext. */
  getBlockSize(): number {
    return this.opMode === CipherSpiExt.ENCRYPT_MODE ? this.maxPlainTextSize : this.cipherTextSize;
  }

  /** The room that `doFinal` needs after `inputLength` more bytes, or 0 if they are too many. */
  getOutputSize(inputLength: number): number {
    const total = this.buf.size() + checkInteger(inputLength, "the input length");
    if (total > this.getBlockSize()) return 0;
    return this.isEncrypting() ? this.cipherTextSize : this.maxPlainTextSize;
  }

  /** Collects input, and returns an empty array. */
  update(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Collects input, and returns 0. */
  update(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): number;
  update(...args: StepArguments): Bytes | number {
    this.isEncrypting();
    return runStep(args, () => 0, (input) => {
      this.buf.write(input);
      return new Uint8Array(0);
    });
  }

  /** Encrypts or decrypts all the input. Then, also after a failure, a new message can begin. */
  doFinal(input?: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** The same into a buffer with room for `getOutputSize` bytes. Returns how many it wrote. */
  doFinal(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): number;
  doFinal(...args: StepArguments): Bytes | number {
    return runStep(args, (length) => this.getOutputSize(length), (input) => this.#finish(input));
  }

  /** Wipes the input so far, and ends the initialisation. */
  override engineDestroy(): void {
    super.engineDestroy();
    this.buf.reset();
  }

  /** Throws `IllegalBlockSizeException` unless the message can end after `inputLength` more bytes. */
  protected checkLength(inputLength: number): void {
    const total = this.buf.size() + inputLength;
    const size = this.getBlockSize();
    const encrypting = this.isEncrypting();
    if (encrypting ? total <= size : total === size) return;
    const [verb, bound] = encrypting ? ["encrypt", "at most"] : ["decrypt", "exactly"];
    throw new IllegalBlockSizeException(
      `Cannot ${verb} ${total} bytes with ${this.getName()}: this key takes ${bound} ${size}`,
    );
  }

  #finish(last: Uint8Array): Bytes {
    let input: Bytes | undefined;
    let result: Bytes | undefined;
    try {
      this.checkLength(last.length);
      const buffered = this.buf.size() > 0;
      if (buffered) this.buf.write(last);
      input = buffered ? this.buf.toByteArray() : copyOf(last);
      return result = this.isEncrypting() ? this.messageEncrypt(input) : this.messageDecrypt(input);
    } finally {
      this.buf.reset();
      // A subclass may have worked in place.
      if (input?.buffer !== result?.buffer) input?.fill(0);
    }
  }
}
