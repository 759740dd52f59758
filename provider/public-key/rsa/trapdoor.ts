import { modPow, privateKeyFor, publicKeyFor, secretOf, type Trapdoor } from "@merlon/asymmetric";
import { bitLength, toBigInt, toBytes } from "@merlon/encodings/der";
import type { Backend, Bytes } from "@merlon/core";
import type { Key } from "@merlon/jce";
import { RSA_KEYS } from "./codec.ts";
import { privateOperation } from "./js.ts";
import type { RSAPrivateKey, RSAPublicKey } from "./keys.ts";
import { nativeOperation, type RawOperation, type RsaHost, rsaHost } from "./native.ts";
import type { PrivateNumbers, PublicNumbers } from "./numbers.ts";

/** Whether `a` is below `b`, both big-endian and of one length, without a branch on their bytes. */
function isBelow(a: Uint8Array, b: Uint8Array): boolean {
  let borrow = 0;
  for (let i = a.length - 1; i >= 0; i--) borrow = (a[i] - b[i] - borrow) >>> 31;
  return borrow === 1;
}

/** Raw RSA under one key. It is the same map for encryption and decryption. */
export class RawRsa implements Trapdoor {
  /** The size of the modulus in bits. */
  readonly bits: number;
  /** The length of the modulus in bytes. */
  readonly blockSize: number;
  /** The same as `blockSize`. */
  readonly ciphertextSize: number;
  /** Whether the key is private. */
  readonly isPrivate: boolean;
  readonly #numbers: PublicNumbers | PrivateNumbers;
  readonly #modulus: Uint8Array;
  readonly #js: (input: bigint) => bigint | undefined;
  /** The host that was last asked, and its operation unless it has refused the key. */
  #asked: RsaHost | undefined;
  #native: RawOperation | undefined;

  /** Takes numbers that have passed their checks. */
  constructor(numbers: PublicNumbers | PrivateNumbers) {
    const { n, e } = numbers;
    this.bits = bitLength(n);
    this.blockSize = this.ciphertextSize = (this.bits + 7) >> 3;
    this.isPrivate = "d" in numbers;
    this.#numbers = numbers;
    this.#modulus = toBytes(n, this.blockSize);
    this.#js = "d" in numbers ? privateOperation(numbers) : (input) => modPow(input, e, n);
  }

  /** Maps a full block. Undefined if it is not below the modulus, or the result fails its check. */
  apply(block: Uint8Array): Bytes | undefined {
    if (!isBelow(block, this.#modulus)) return undefined;
    try {
      const result = this.#host()?.(block);
      if (result) return result;
    } catch {
      this.#native = undefined; // Some hosts load a key and only then refuse it.
    }
    const result = this.#js(toBigInt(block));
    return result === undefined ? undefined : toBytes(result, this.blockSize);
  }

  /** The back end that `apply` uses. */
  backend(): Backend {
    return this.#host() ? "native" : "js";
  }

  #host(): RawOperation | undefined {
    const host = rsaHost(this.#numbers);
    if (!host) return undefined;
    if (host !== this.#asked) this.#native = nativeOperation(host, this.#numbers);
    this.#asked = host;
    return this.#native;
  }
}

/** The host's handle and the blinding pair are costly, so they live as long as the key's numbers. */
const opened = new WeakMap<object, RawRsa>();

function cached(owner: object, numbers: () => PublicNumbers | PrivateNumbers): RawRsa {
  let rsa = opened.get(owner);
  if (!rsa) opened.set(owner, rsa = new RawRsa(numbers()));
  return rsa;
}

/** Raw RSA under a private key. */
export function privateOperationOf(key: RSAPrivateKey): RawRsa {
  const numbers = secretOf(key);
  return cached(numbers, () => numbers);
}

/** Raw RSA under a public key. */
export function publicOperationOf(key: RSAPublicKey): RawRsa {
  return cached(key, () => ({ n: key.getModulus(), e: key.getPublicExponent() }));
}

/** Raw RSA under a public or a private key. */
export function openRsa(key: Key): RawRsa {
  return key.getFormat() === "PKCS#8"
    ? privateOperationOf(privateKeyFor(RSA_KEYS, key, "with RSA"))
    : publicOperationOf(publicKeyFor(RSA_KEYS, key, "with RSA"));
}
