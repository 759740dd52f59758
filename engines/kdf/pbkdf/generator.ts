import {
  type ByteArray,
  type Bytes,
  type Digest,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import { checkBytes, checkInteger, checkString, copyOf } from "@merlon/core/internal";
import { checkDigest } from "@merlon/hmac/internal";
import { checkIterations } from "./iteration.ts";
import { bmpBytes, lowBytes, strictUtf8 } from "./text.ts";

/** Java's largest `int`, which bounds its sizes and counts. */
export const MAX_INT = 0x7fffffff;

/** What a derivation starts from. */
export interface PBEInput {
  /** The password, encoded. */
  readonly password: Uint8Array;
  /** The salt. */
  readonly salt: Uint8Array;
  /** The iteration count. */
  readonly iterations: number;
}

function textOf(password: string | null): string {
  return checkString(password ?? "", "the password");
}

/** Whole bytes, rounded down as in Java. */
function byteCount(bits: number, what: string): number {
  return checkInteger(bits, `the size of the ${what} in bits`, 0, MAX_INT) >> 3;
}

function keyFrom(derived: Uint8Array, length: number): KeyParameter {
  const key = new KeyParameter(derived, 0, length);
  derived.fill(0, 0, length);
  return key;
}

/** Derives keys and IVs from a password, a salt and an iteration count. */
export abstract class PBEParametersGenerator {
  readonly #digest: Digest;
  #input: PBEInput | undefined;

  /** Makes a generator over `digest`, which each derivation resets. */
  constructor(digest: Digest) {
    this.#digest = checkDigest(digest, "a password-based derivation");
  }

  /** The low byte of each character, as PKCS #5 has it for ASCII. */
  static PKCS5PasswordToBytes(password: string | null): Bytes {
    return lowBytes(textOf(password));
  }

  /** The password in UTF-8. */
  static PKCS5PasswordToUTF8Bytes(password: string | null): Bytes {
    return strictUtf8(textOf(password));
  }

  /** The password in UTF-16BE with two closing zeros, as PKCS #12 has it. An empty one stays empty. */
  static PKCS12PasswordToBytes(password: string | null): Bytes {
    const text = textOf(password);
    return text === "" ? new Uint8Array(0) : bmpBytes(text);
  }

  /** Copies the password and the salt. A count above `getLimits().iterations` is refused. */
  init(password: ByteArray, salt: ByteArray | null, iterationCount: number): void {
    const input = {
      iterations: checkIterations(checkInteger(iterationCount, "the iteration count", 0, MAX_INT)),
      salt: salt === null ? new Uint8Array(0) : copyOf(checkBytes(salt, "the salt")),
      password: copyOf(checkBytes(password, "the password")),
    };
    this.destroy();
    this.#input = input;
  }

  /** A copy of the password. */
  getPassword(): Bytes {
    return copyOf(this.#started().password);
  }

  /** A copy of the salt. */
  getSalt(): Bytes {
    return copyOf(this.#started().salt);
  }

  /** The iteration count. */
  getIterationCount(): number {
    return this.#started().iterations;
  }

  /** Derives a cipher's key. */
  generateDerivedParameters(keyBits: number): KeyParameter;
  /** Derives a cipher's key and IV. */
  generateDerivedParameters(keyBits: number, ivBits: number): ParametersWithIV;
  generateDerivedParameters(keyBits: number, ivBits?: number): KeyParameter | ParametersWithIV {
    const keySize = byteCount(keyBits, "key");
    const ivSize = byteCount(ivBits ?? 0, "IV");
    const derived = this.derive(this.#cleanDigest(), this.#started(), keySize, ivSize);
    const key = keyFrom(derived, keySize);
    return ivBits === undefined ? key : new ParametersWithIV(key, derived, keySize, ivSize);
  }

  /** Derives a MAC's key. */
  generateDerivedMacParameters(keyBits: number): KeyParameter {
    const size = byteCount(keyBits, "key");
    return keyFrom(this.deriveForMac(this.#cleanDigest(), this.#started(), size), size);
  }

  /** Wipes the password. The generator needs a new `init` before further use. */
  destroy(): void {
    this.#input?.password.fill(0);
    this.#input = undefined;
  }

  /** Returns a key and then an IV, in one new array. */
  protected abstract derive(
    digest: Digest,
    input: PBEInput,
    keySize: number,
    ivSize: number,
  ): Bytes;

  /** Returns a MAC's key. By default it is the same as a cipher's. */
  protected deriveForMac(digest: Digest, input: PBEInput, size: number): Bytes {
    return this.derive(digest, input, size, 0);
  }

  #cleanDigest(): Digest {
    this.#digest.reset();
    return this.#digest;
  }

  #started(): PBEInput {
    if (this.#input) return this.#input;
    throw new IllegalStateException("The generator has no password: call init first");
  }
}
