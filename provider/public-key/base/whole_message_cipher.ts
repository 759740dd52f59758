import type { Bytes } from "@merlon/core";
import { MessageBuffer } from "@merlon/core/internal";
import { CipherSpi } from "@merlon/jce";
import { finishInto } from "./finish_into.ts";

/** A cipher that keeps all of its input, and gives no output before `doFinal`. */
export abstract class WholeMessageCipher extends CipherSpi {
  readonly #buffer = new MessageBuffer();

  /** How many bytes wait for `doFinal`. */
  protected get bufferedLength(): number {
    return this.#buffer.length;
  }

  /** Encrypts or decrypts a message, which is wiped afterwards. */
  protected abstract process(message: Uint8Array): Bytes;

  /** Keeps the input for `engineDoFinal`. */
  engineUpdate(input: Uint8Array): null {
    this.#buffer.append(input);
    return null;
  }

  /** See {@linkcode CipherSpi.engineUpdateInto}. */
  override engineUpdateInto(input: Uint8Array): number {
    this.#buffer.append(input);
    return 0;
  }

  /** See {@linkcode CipherSpi.engineDoFinal}. */
  engineDoFinal(input: Uint8Array): Bytes {
    try {
      this.#buffer.append(input);
      return this.process(this.#buffer.bytes);
    } finally {
      this.#buffer.clear();
    }
  }

  /** Needs room for the result only, which can be less than `engineGetOutputSize` says. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    const finish = () => this.engineDoFinal(input);
    return finishInto(output, offset, this.#buffer, finish, (held) => this.engineUpdate(held));
  }

  /** See {@linkcode CipherSpi.engineDestroy}. */
  override engineDestroy(): void {
    this.#buffer.clear();
  }
}
