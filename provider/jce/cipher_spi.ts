import {
  type Backend,
  BadPaddingException,
  type Bytes,
  type Grade,
  IllegalBlockSizeException,
  InvalidKeyException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  type RandomSource,
  ShortBufferException,
  UnsupportedOperationException,
} from "@merlon/core";
import { outputRange } from "@merlon/core/internal";
import type { AlgorithmParameters } from "./algorithm_parameters.ts";
import type { Key } from "./keys.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import { decodeKey } from "./unwrapped_key.ts";

/**
 * One piece of a message that is processed out of order.
 *
 * @deprecated An internal of Merlon's, which may change in any release.
 */
export interface Piece {
  /** Where the piece starts in the input: a multiple of the unit. */
  readonly offset: number;
  /** The `lookBehind` bytes of input before the piece. The first piece has none. */
  readonly previous?: Uint8Array;
  /** Whether the message ends with it. Only that piece may be off the unit, and it is not empty. */
  readonly last: boolean;
}

/**
 * The way to cut one message into pieces that threads can process independently.
 *
 * @deprecated An internal of Merlon's, which may change in any release.
 */
export interface Pieces {
  /** Pieces start at multiples of this many bytes. */
  readonly unit: number;
  /** How many bytes of the input before a piece it depends on. */
  readonly lookBehind: number;
  /**
   * Processes a piece and returns the length of its output, which differs from the input's for the
   * last piece alone. `output` may be `input`. Afterwards the cipher needs a new `init` for any other use.
   */
  process(piece: Piece, input: Uint8Array, output: Uint8Array): number;
}

/**
 * The provider's side of `Cipher`. `Cipher` checks types, ranges and call order first, and always
 * passes exactly the bytes to process: the offset is 0 and the length is the array's.
 */
export abstract class CipherSpi {
  /** Sets the operation (1 to 4, as on `Cipher`), the key and the parameters. */
  abstract engineInit(
    opmode: number,
    key: Key,
    parameters: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void;

  /** At most how many bytes `engineDoFinal` gives for `inputLength` more. */
  abstract engineGetOutputSize(inputLength: number): number;

  /** Continues the message and returns the output that is ready. */
  abstract engineUpdate(input: Uint8Array, inputOffset: number, length: number): Bytes | null;

  /** Ends the message and returns the remaining output. */
  abstract engineDoFinal(input: Uint8Array, inputOffset: number, length: number): Bytes | null;

  /** Takes the middle part of the name. By default there are no modes. */
  engineSetMode(mode: string): void {
    throw new NoSuchAlgorithmException(`it has no mode "${mode}"`);
  }

  /** Takes the last part of the name. By default only "NoPadding" will do. */
  engineSetPadding(padding: string): void {
    if (padding.toUpperCase() !== "NOPADDING") {
      throw new NoSuchPaddingException("it takes only NoPadding");
    }
  }

  /** The size of a block in bytes, or 0 if there are no blocks. */
  engineGetBlockSize(): number {
    return 0;
  }

  /** The size of a key in bits. By default it is refused, as in Java. */
  engineGetKeySize(_key: Key): number {
    throw new UnsupportedOperationException(
      "Cannot tell the size of a key for this cipher: ask the key itself",
    );
  }

  /** A copy of the IV in use, or null. */
  engineGetIV(): Bytes | null {
    return null;
  }

  /** The parameters in use, or null. */
  engineGetParameters(): AlgorithmParameters | null {
    return null;
  }

  /** Adds associated data. By default it is refused. */
  engineUpdateAAD(_input: Uint8Array, _inputOffset: number, _length: number): void {
    throw new UnsupportedOperationException(
      "Cannot add associated data to a cipher that does not authenticate: use a mode such as GCM",
    );
  }

  /** `engineUpdate` into a buffer that may overlap the input. A short one must change nothing. */
  engineUpdateInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    return this.#into(
      output,
      outputOffset,
      input.length,
      () => this.engineUpdate(input, 0, input.length),
    );
  }

  /** `engineDoFinal` into a buffer that may overlap the input. A short one must change nothing. */
  engineDoFinalInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    return this.#into(
      output,
      outputOffset,
      input.length,
      () => this.engineDoFinal(input, 0, input.length),
    );
  }

  /** Wraps a key. By default it encrypts the key's encoding. */
  engineWrap(key: Key): Bytes {
    const encoded = key.getEncoded();
    try {
      return this.engineDoFinal(encoded, 0, encoded.length) ?? new Uint8Array(0);
    } finally {
      encoded.fill(0);
    }
  }

  /** Unwraps a key of a type from 1 to 3, as on `Cipher`. By default it decrypts the key's encoding. */
  engineUnwrap(wrapped: Uint8Array, algorithm: string, keyType: number): Key {
    let encoded: Uint8Array | null = null;
    try {
      encoded = this.engineDoFinal(wrapped, 0, wrapped.length);
    } catch (error) {
      if (!(error instanceof BadPaddingException || error instanceof IllegalBlockSizeException)) {
        throw error;
      }
    }
    if (encoded?.length) return decodeKey(encoded, algorithm, keyType);
    throw new InvalidKeyException(
      "Cannot unwrap the key: the wrapping key is wrong, or the data is damaged",
    );
  }

  /** The block cipher mode and its grade, for the policy on `Security`. */
  engineGetMode(): { readonly name: string; readonly grade: Grade } | undefined {
    return undefined;
  }

  /** After `engineInit`, whether `engineUpdate` gives output before the message ends. */
  engineStreams(): boolean {
    return false;
  }

  /** Whether it refuses to encrypt two messages under the same key and nonce. */
  engineNeedsNewNonce(): boolean {
    return false;
  }

  /** After `engineInit`, the way to share the message among threads, if there is one. */
  engineGetPieces(): Pieces | undefined {
    return undefined;
  }

  /** The back end in use. */
  engineGetBackend(): Backend {
    return "js";
  }

  /** Wipes the key and any buffered data. */
  engineDestroy(): void {}

  #into(
    output: Uint8Array,
    offset: number,
    inputLength: number,
    run: () => Uint8Array | null,
  ): number {
    const target = outputRange(
      output,
      offset,
      this.engineGetOutputSize(inputLength),
      ShortBufferException,
    );
    const result = run() ?? new Uint8Array(0);
    target.set(result);
    return result.length;
  }
}
