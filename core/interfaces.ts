// The contracts of the lightweight API, after Bouncy Castle's.
//
// Buffer rules, for all of them:
// - Inputs and outputs are any `Uint8Array` or `Int8Array` views, aligned or not, and may overlap in any way.
// - Splitting a message over several calls does not change the result.
// - A refused argument or a short output buffer leaves the state and the output as they were.
// - Without an output buffer, a method returns a new array in place of a count.

import type { Backend } from "./backends.ts";
import type { ByteArray, Bytes } from "./bytes.ts";
import type { CipherParameters } from "./parameters.ts";
import type { RandomSource } from "./random.ts";

/**
 * How far an algorithm can be trusted: `recommended`; `legacy` (sound, but pick it only for
 * interoperation); or `broken` (for reading old data).
 */
export type Grade = "recommended" | "legacy" | "broken";

/** What every lightweight algorithm has. */
export interface Algorithm {
  /** Bouncy Castle's name for it, such as "AES/CBC". */
  getAlgorithmName(): string;
  /** Returns to the state just after `init`. */
  reset(): void;
  /** The back end of the latest work or, before any, the one that bulk work would get. */
  getBackend?(): Backend;
  /** Wipes the key and all state. The object needs a new `init` before further use. */
  destroy?(): void;
}

/** A keyed permutation of fixed-size blocks, or a mode over one. */
export interface BlockCipher extends Algorithm {
  /** Sets the direction and the key. */
  init(forEncryption: boolean, parameters: CipherParameters): void;
  /** The size of a block in bytes. */
  getBlockSize(): number;
  /** Processes one block and returns its size. */
  processBlock(
    input: ByteArray,
    inputOffset: number,
    output: ByteArray,
    outputOffset: number,
  ): number;
}

/** A block cipher that is faster when it gets many blocks a call. */
export interface MultiBlockCipher extends BlockCipher {
  /** The unit, in bytes, that {@linkcode processBlocks} counts in: the block size. */
  getMultiBlockSize(): number;
  /** Processes `blockCount` blocks and returns their size in bytes. */
  processBlocks(
    input: ByteArray,
    inputOffset: number,
    blockCount: number,
    output: ByteArray,
    outputOffset: number,
  ): number;
}

/** Something that takes a message in pieces of any length. */
export interface IncrementalCipher extends Algorithm {
  /** Sets the direction, the key and the other parameters. */
  init(forEncryption: boolean, parameters: CipherParameters): void;
  /** Processes bytes and returns the output that is ready. */
  processBytes(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Processes bytes and returns how many it wrote. */
  processBytes(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray | null,
    outputOffset?: number,
  ): number;
}

/** A cipher whose output is always as long as its input. */
export interface StreamCipher extends IncrementalCipher {
  /** Processes one byte. The result is from 0 to 255. */
  returnByte(input: number): number;
}

/** A cipher that may hold bytes back until the message ends: a buffered block cipher or an AEAD. */
export interface MessageCipher extends IncrementalCipher {
  /** Exactly how many bytes `processBytes` would write for `length` more. */
  getUpdateOutputSize(length: number): number;
  /** At most how many bytes `processBytes` of `length` more and `doFinal` write together. */
  getOutputSize(length: number): number;
  /** Ends the message and returns the remaining output. */
  doFinal(): Bytes;
  /** Ends the message and returns how many bytes it wrote. */
  doFinal(output: ByteArray, outputOffset?: number): number;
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
}

/** Authenticated encryption. Decryption writes nothing until the tag is verified. */
export interface AEADCipher extends MessageCipher {
  /** Adds one byte of associated data. */
  processAADByte(input: number): void;
  /** Adds associated data. */
  processAADBytes(input: ByteArray, inputOffset?: number, length?: number): void;
  /** The MAC of the message that ended last. */
  getMac(): Bytes;
}

/** An authenticated mode over a block cipher. */
export interface AEADBlockCipher extends AEADCipher {
  /** The engine under the mode. */
  getUnderlyingCipher(): BlockCipher;
}

/**
 * Something that condenses a message: a digest or a MAC.
 *
 * @deprecated An internal of Merlon's, which may change in any release.
 */
export interface Condenser extends Algorithm {
  /** Adds one byte, or a range of bytes. */
  update(input: number | ByteArray, inputOffset?: number, length?: number): void;
  /** Returns the result and resets. */
  doFinal(): Bytes;
  /** Writes the result, resets, and returns the result's length. */
  doFinal(output: ByteArray, outputOffset?: number): number;
}

/** A hash function. */
export interface Digest extends Condenser {
  /** The length of the result in bytes. */
  getDigestSize(): number;
  /** The length of the internal block in bytes, which HMAC and PKCS #12 need. */
  getByteLength(): number;
}

/** A digest or MAC whose state can be saved and brought back. */
export interface Memoable {
  /** An independent object in the same state. */
  copy(): this;
  /** Takes on the state of `source`, which must be of the same algorithm. */
  reset(source: Memoable): void;
}

/** A message authentication code. Bouncy Castle calls this `Mac`, which here is the JCE class. */
export interface LightweightMac extends Condenser {
  /** Sets the key and the other parameters. */
  init(parameters: CipherParameters): void;
  /** The length of the result in bytes. */
  getMacSize(): number;
}

/** A way to fill the last block of a message. */
export interface BlockCipherPadding {
  /** Sets the source of randomness, for the paddings that draw from one. */
  init(random?: RandomSource | null): void;
  /** Bouncy Castle's name for it, such as "PKCS7". */
  getPaddingName(): string;
  /** Fills `block` from `offset` to its end, and returns how many bytes that was. */
  addPadding(block: ByteArray, offset: number): number;
  /** How many bytes of `block` are padding. Throws `InvalidCipherTextException` if it is bad. */
  padCount(block: ByteArray): number;
}

/** A key wrap algorithm. */
export interface Wrapper extends Pick<Algorithm, "getAlgorithmName" | "getBackend" | "destroy"> {
  /** Sets the direction and the key-encryption key. */
  init(forWrapping: boolean, parameters: CipherParameters): void;
  /** Wraps key bytes. */
  wrap(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Unwraps key bytes. Throws `InvalidCipherTextException` if the integrity check fails. */
  unwrap(input: ByteArray, inputOffset?: number, length?: number): Bytes;
}
