import type { Backend, Bytes, CipherParameters, MessageCipher, StreamCipher } from "@merlon/core";
import { MessageProcessor } from "@merlon/core/internal";

/** A stream cipher with the end of a message: `doFinal` returns to the start of the keystream. */
export class StreamMessageCipher extends MessageProcessor implements MessageCipher {
  readonly #stream: StreamCipher;

  /** Wraps a stream cipher. */
  constructor(stream: StreamCipher) {
    super();
    this.#stream = stream;
  }

  /** Sets the key and any nonce. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.#stream.init(forEncryption, parameters);
  }

  /** The name of the stream cipher. */
  getAlgorithmName(): string {
    return this.#stream.getAlgorithmName();
  }

  /** The stream cipher. */
  getUnderlyingCipher(): StreamCipher {
    return this.#stream;
  }

  /** The back end of the stream cipher. */
  getBackend(): Backend {
    return this.#stream.getBackend?.() ?? "js";
  }

  /** Always `length`. */
  getUpdateOutputSize(length: number): number {
    return length;
  }

  /** Always `length`. */
  getOutputSize(length: number): number {
    return length;
  }

  /** Returns to the start of the keystream. */
  reset(): void {
    this.#stream.reset();
  }

  /** Wipes the key. */
  destroy(): void {
    this.#stream.destroy?.();
  }

  /** Applies the keystream. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    this.#stream.processBytes(input, 0, input.length, output);
  }

  /** Ends the message into a new array. */
  protected finish(input: Uint8Array): Bytes {
    const output = this.#stream.processBytes(input);
    this.reset();
    return output;
  }

  /** Ends the message into the caller's buffer. */
  protected finishInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    const written = this.#stream.processBytes(input, 0, input.length, output, outputOffset);
    this.reset();
    return written;
  }
}
