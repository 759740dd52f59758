import type { ByteArray, Bytes } from "@merlon/core";
import { checkInteger, constantTimeEqual, copyOf } from "@merlon/core/internal";
import { copyIv } from "./parameter_specs.ts";

function sameIv(a: Uint8Array | null, b: Uint8Array | null): boolean {
  return a && b ? constantTimeEqual(a, b) : a === b;
}

/**
 * RC2's effective key size, and an IV for the modes that take one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, RC2ParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("RC2/CBC/NoPadding");
 * const key = new SecretKeySpec(new Uint8Array(8), "RC2");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new RC2ParameterSpec(63, new Uint8Array(8)));
 * assertEquals(cipher.doFinal(new Uint8Array(8)).toHex(), "ebb773f993278eff");
 * ```
 */
export class RC2ParameterSpec {
  readonly #effectiveKeyBits: number;
  readonly #iv: Uint8Array | null;

  /** Copies 8 bytes of `iv` from `offset`. */
  constructor(effectiveKeyBits: number, iv?: ByteArray, offset?: number) {
    this.#effectiveKeyBits = checkInteger(effectiveKeyBits, "the effective key size in bits");
    this.#iv = iv === undefined ? null : copyIv(iv, offset, 8);
  }

  /** The effective key size in bits. */
  getEffectiveKeyBits(): number {
    return this.#effectiveKeyBits;
  }

  /** Whether `other` has the same size and IV. */
  equals(other: unknown): boolean {
    return other instanceof RC2ParameterSpec &&
      this.#effectiveKeyBits === other.#effectiveKeyBits && sameIv(this.#iv, other.#iv);
  }

  /** A copy of the IV, or null. */
  getIV(): Bytes | null {
    return this.#iv && copyOf(this.#iv);
  }
}

/**
 * RC5's rounds and word size, and an IV for the modes that take one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, RC5ParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const cipher = Cipher.getInstance("RC5/CBC/NoPadding");
 * const key = new SecretKeySpec(new Uint8Array(16), "RC5");
 * cipher.init(Cipher.ENCRYPT_MODE, key, new RC5ParameterSpec(0, 12, 32, new Uint8Array(8)));
 * assertEquals(cipher.doFinal(new Uint8Array(8)).toHex(), "21a5dbee154b8f6d");
 * ```
 */
export class RC5ParameterSpec {
  readonly #version: number;
  readonly #rounds: number;
  readonly #wordSize: number;
  readonly #iv: Uint8Array | null;

  /** `wordSize` is in bits. Copies two words of `iv` from `offset`. */
  constructor(version: number, rounds: number, wordSize: number, iv?: ByteArray, offset?: number) {
    this.#version = checkInteger(version, "the version");
    this.#rounds = checkInteger(rounds, "the number of rounds");
    this.#wordSize = checkInteger(wordSize, "the word size in bits");
    this.#iv = iv === undefined ? null : copyIv(iv, offset, 2 * (wordSize >> 3));
  }

  /** The version of RC5, which no provider reads. */
  getVersion(): number {
    return this.#version;
  }

  /** The number of rounds. */
  getRounds(): number {
    return this.#rounds;
  }

  /** The word size in bits. */
  getWordSize(): number {
    return this.#wordSize;
  }

  /** Whether `other` has the same numbers and IV. */
  equals(other: unknown): boolean {
    return other instanceof RC5ParameterSpec && this.#version === other.#version &&
      this.#rounds === other.#rounds && this.#wordSize === other.#wordSize &&
      sameIv(this.#iv, other.#iv);
  }

  /** A copy of the IV, or null. */
  getIV(): Bytes | null {
    return this.#iv && copyOf(this.#iv);
  }
}
