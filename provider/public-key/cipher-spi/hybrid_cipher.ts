import { checkInteger } from "@merlon/core/internal";
import { CipherSpiExt } from "./cipher_spi_ext.ts";
import { runStep, type StepArguments } from "./overloads.ts";

/**
 * The base of a public-key cipher for messages of any length. As in Java, a subclass writes `update`
 * and `doFinal` as methods of `(input, inputOffset, length)`. It gets checked ranges only, and its
 * instances also take the shorter forms and the forms with an output buffer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AsymmetricHybridCipher, SecretKeySpec } from "@merlon/merlon";
 *
 * class Complement extends AsymmetricHybridCipher {
 *   getName() { return "Complement"; }
 *   getKeySize() { return 8; }
 *   update(input: Uint8Array, offset: number, length: number) {
 *     return input.slice(offset, offset + length).map((byte) => ~byte);
 *   }
 *   doFinal(input: Uint8Array, offset: number, length: number) {
 *     return this.update(input, offset, length);
 *   }
 *   protected initCipherEncrypt() {}
 *   protected initCipherDecrypt() {}
 *   protected encryptOutputSize(length: number) { return length; }
 *   protected decryptOutputSize(length: number) { return length; }
 * }
 *
 * const cipher: AsymmetricHybridCipher = new Complement(), output = new Uint8Array(3);
 * cipher.initEncrypt(new SecretKeySpec(Uint8Array.of(0), "Complement"));
 * assertEquals(cipher.doFinal(Uint8Array.of(1, 2), 0, 2, output, 1), 2);
 * assertEquals(output, Uint8Array.of(0, 254, 253));
 * ```
 */
export abstract class AsymmetricHybridCipher extends CipherSpiExt {
  /** Makes a cipher that is not yet initialised. */
  constructor() {
    super();
    this.#overload("update", (length) => this.updateOutputSize(length));
    this.#overload("doFinal", (length) => this.getOutputSize(length));
  }

  /** At most how many bytes encrypting `inputLength` more gives, with any that are buffered. */
  protected abstract encryptOutputSize(inputLength: number): number;

  /** At most how many bytes decrypting `inputLength` more gives, with any that are buffered. */
  protected abstract decryptOutputSize(inputLength: number): number;

  /** The room that `update` needs in a buffer. A subclass that only collects input can return 0. */
  protected updateOutputSize(inputLength: number): number {
    return this.getOutputSize(inputLength);
  }

  /** 0: there are no blocks. */
  getBlockSize(): number {
    return 0;
  }

  /** At most how many bytes the next `update` or `doFinal` gives for `inputLength` bytes. */
  getOutputSize(inputLength: number): number {
    checkInteger(inputLength, "the input length");
    return this.isEncrypting()
      ? this.encryptOutputSize(inputLength)
      : this.decryptOutputSize(inputLength);
  }

  /**
   * JavaScript has one method of a name, so the subclass's would hide any other form on this class.
   * The other forms therefore go in front of it, on the instance.
   */
  #overload(name: "update" | "doFinal", outputSize: (inputLength: number) => number): void {
    const method = this[name].bind(this);
    const value = (...args: StepArguments) => {
      this.isEncrypting();
      return runStep(args, outputSize, (input) => method(input, 0, input.length));
    };
    Object.defineProperty(this, name, { value, writable: true, configurable: true });
  }
}
