import { IllegalArgumentException } from "@merlon/core";
import { checkInteger, listChoices } from "@merlon/core/internal";
import { isFieldPolynomial, leastFieldPolynomial } from "@merlon/mceliece/goppa";
import { MAX_M, maxErrors, MIN_M, MIN_T } from "@merlon/mceliece";
import { findDigest } from "@merlon/symmetric/digests";
import { keyHashes } from "./hashes.ts";

const DEFAULT_M = 11;
const DEFAULT_T = 50;

/** The m and t of the shortest code of at least `keysize` bits, half of which carry the message. */
function sizedFor(keysize: unknown): [m: number, t: number] {
  const bits = checkInteger(keysize, "a McEliece key size", 2 ** (MIN_M - 1) + 1, 2 ** MAX_M);
  const m = 32 - Math.clz32(bits - 1);
  return [m, Math.floor(2 ** (m - 1) / m)];
}

/** The code of a key pair, as both specifications state it. */
export abstract class CodeSpec {
  /** The m of a specification that states none. */
  static readonly DEFAULT_M: number = DEFAULT_M;
  /** The t of a specification that states none. */
  static readonly DEFAULT_T: number = DEFAULT_T;

  readonly #m: number;
  readonly #t: number;
  readonly #fieldPoly: number;

  /** Takes nothing, a key size, or m, t and perhaps the field's polynomial. */
  protected constructor(numbers: readonly unknown[]) {
    const [first, second, fieldPoly] = numbers;
    const [m, t] = second !== undefined
      ? [first, second]
      : first === undefined
      ? [DEFAULT_M, DEFAULT_T]
      : sizedFor(first);
    this.#m = checkInteger(m, "McEliece's m", MIN_M, MAX_M);
    this.#t = checkInteger(t, `McEliece's t where m is ${m}`, MIN_T, maxErrors(this.#m));
    const least = leastFieldPolynomial(this.#m);
    this.#fieldPoly = checkInteger(fieldPoly ?? least, "the field polynomial");
    if (!isFieldPolynomial(this.#fieldPoly, this.#m)) {
      throw new IllegalArgumentException(
        `Cannot use ${fieldPoly} as the field polynomial: pass an irreducible one of degree ${m}, such as ${least}`,
      );
    }
  }

  /** The degree of the field GF(2^m). */
  getM(): number {
    return this.#m;
  }

  /** The length of the code in bits: 2^m. */
  getN(): number {
    return 2 ** this.#m;
  }

  /** The number of errors that the code corrects. */
  getT(): number {
    return this.#t;
  }

  /** The polynomial that defines the field. Bit i is the coefficient of x^i. */
  getFieldPoly(): number {
    return this.#fieldPoly;
  }
}

/**
 * The parameters of a "McEliece" key pair. Grade: **legacy**: it is not Classic McEliece.
 * m is from 4 to 13, t is from 2 to 320, and m·t is less than 2^m.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { McElieceKeyGenParameterSpec } from "@merlon/mceliece-jce";
 *
 * const spec = new McElieceKeyGenParameterSpec(2048);
 * assertEquals([spec.getM(), spec.getT(), spec.getFieldPoly()], [11, 93, 0x805]);
 * ```
 */
export class McElieceKeyGenParameterSpec extends CodeSpec {
  /** The shortest code of at least `keysize` bits and half that dimension; or m = 11, t = 50. */
  constructor(keysize?: number);
  /** A code of 2^m bits that corrects `t` errors, by default over the least field polynomial. */
  constructor(m: number, t: number, fieldPoly?: number);
  constructor(...numbers: unknown[]) {
    super(numbers);
  }
}

/**
 * The parameters of a "McEliece-CCA2" key pair. Grade: **legacy**: it is not Classic McEliece.
 * The limits are those of {@linkcode McElieceKeyGenParameterSpec}. The default digest is SHA-256.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, KeyPairGenerator, McElieceCCA2KeyGenParameterSpec } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("McEliece-CCA2", "BCPQC");
 * generator.initialize(new McElieceCCA2KeyGenParameterSpec(11, 50, "SHA-256"));
 * const pair = generator.generateKeyPair(), message = Uint8Array.of(0, 1, 0);
 *
 * const cipher = Cipher.getInstance("McElieceKobaraImai", "BCPQC");
 * cipher.init(Cipher.ENCRYPT_MODE, pair.getPublic());
 * const sealed = cipher.doFinal(message);
 * cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate());
 * assertEquals([sealed.length, cipher.doFinal(sealed)], [256, message]);
 * ```
 */
export class McElieceCCA2KeyGenParameterSpec extends CodeSpec {
  /** The name of SHA-1. */
  static readonly SHA1 = "SHA-1";
  /** The name of SHA-224. */
  static readonly SHA224 = "SHA-224";
  /** The name of SHA-256. */
  static readonly SHA256 = "SHA-256";
  /** The name of SHA-384. */
  static readonly SHA384 = "SHA-384";
  /** The name of SHA-512. */
  static readonly SHA512 = "SHA-512";

  readonly #digest: string;

  /** The shortest code of at least `keysize` bits and half that dimension; or m = 11, t = 50. */
  constructor(keysize?: number, digest?: string);
  /** A code of 2^m bits that corrects `t` errors, over the least field polynomial. */
  constructor(m: number, t: number, digest?: string);
  /** A code of 2^m bits that corrects `t` errors, over a given field polynomial. */
  constructor(m: number, t: number, fieldPoly: number, digest?: string);
  constructor(...args: unknown[]) {
    const digest = typeof args.at(-1) === "string" ? args.pop() as string : "SHA-256";
    super(args);
    const hash = findDigest(keyHashes(), digest);
    if (!hash) {
      const names = listChoices(keyHashes().map(({ name }) => name));
      throw new IllegalArgumentException(`No digest "${digest}" for McEliece: use ${names}`);
    }
    this.#digest = hash.name;
  }

  /** The name of the digest that the ciphers use with these keys. */
  getDigest(): string {
    return this.#digest;
  }
}
