import { type ByteArray, type Bytes, clearOf, EMPTY } from "./bytes.ts";
import { checkByte, inputRange, outputRange } from "./checks.ts";

/** Java's `processBytes` overloads and their buffer rules, written once for every cipher. */
export abstract class ByteProcessor {
  /** Exactly how many bytes `processBytes` would write for `length` more. */
  abstract getUpdateOutputSize(length: number): number;

  /** Processes `input` into `output`, which has the announced size and is `input` or clear of it. */
  protected abstract process(input: Uint8Array, output: Uint8Array): void;

  /** How many bytes from earlier calls are yet to be written. */
  protected get lag(): number {
    return 0;
  }

  /** Processes bytes and returns the output that is ready. */
  processBytes(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Processes bytes and returns how many it wrote. `output` may be null if none are due. */
  processBytes(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray | null,
    outputOffset?: number,
  ): number;
  processBytes(
    input: ByteArray,
    inputOffset?: number,
    length?: number,
    output?: ByteArray | null,
    outputOffset?: number,
  ): Bytes | number {
    const source = inputRange(input, inputOffset, length);
    const size = this.getUpdateOutputSize(source.length);
    if (output === undefined) {
      const result = new Uint8Array(size);
      this.process(source, result);
      return result;
    }
    const target = size === 0 ? EMPTY : outputRange(output, outputOffset, size);
    this.process(clearOf(source, target, this.lag), target);
    return size;
  }

  /** Processes one byte and returns the output that is ready. */
  processByte(input: number): Bytes;
  /** Processes one byte and returns how many it wrote. */
  processByte(input: number, output: ByteArray | null, outputOffset?: number): number;
  processByte(input: number, output?: ByteArray | null, outputOffset?: number): Bytes | number {
    const byte = Uint8Array.of(checkByte(input));
    return output === undefined
      ? this.processBytes(byte)
      : this.processBytes(byte, 0, 1, output, outputOffset);
  }
}

/** A {@linkcode ByteProcessor} that holds nothing back: the base of stream ciphers and modes. */
export abstract class StreamProcessor extends ByteProcessor {
  /** Always `length`. */
  getUpdateOutputSize(length: number): number {
    return length;
  }

  /** Processes one byte. The result is from 0 to 255. */
  returnByte(input: number): number {
    return this.processByte(input)[0];
  }
}

/** A {@linkcode ByteProcessor} whose messages have an end: buffered block ciphers and AEADs. */
export abstract class MessageProcessor extends ByteProcessor {
  /** Processes the last of the message into a new array of the exact size. */
  protected abstract finish(input: Uint8Array): Bytes;

  /** Processes the last of the message into `output`, which may overlap it, and returns the size. */
  protected abstract finishInto(
    input: Uint8Array,
    output: ByteArray,
    outputOffset: number,
  ): number;

  /** Ends the message and returns the remaining output. */
  doFinal(): Bytes;
  /** Ends the message and returns how many bytes it wrote. */
  doFinal(output: ByteArray, outputOffset?: number): number;
  doFinal(output?: ByteArray, outputOffset = 0): Bytes | number {
    return output === undefined ? this.finish(EMPTY) : this.finishInto(EMPTY, output, outputOffset);
  }

  /** `processBytes` and `doFinal` in one step, which spares the copies of buffering. */
  processPacket(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** `processBytes` and `doFinal` in one step, returning how many bytes it wrote. */
  processPacket(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): number;
  processPacket(
    input: ByteArray,
    inputOffset?: number,
    length?: number,
    output?: ByteArray,
    outputOffset = 0,
  ): Bytes | number {
    const source = inputRange(input, inputOffset, length);
    return output === undefined
      ? this.finish(source)
      : this.finishInto(source, output, outputOffset);
  }
}
