import { modPow, privateKeyFor, publicKeyFor, secretOf, type Trapdoor } from "@merlon/asymmetric";
import { byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import type { Backend, Bytes } from "@merlon/core";
import type { Key } from "@merlon/jce";
import { RSA_KEYS } from "./codec.ts";
import { privateOperation } from "./js.ts";
import { nativeOperation, type RawOperation, rsaHost } from "./native.ts";
import type { PrivateNumbers, PublicNumbers } from "./numbers.ts";

/** Whether `a` is below `b`, both big-endian and of one length, without a branch on their bytes. */
function isBelow(a: Uint8Array, b: Uint8Array): boolean {
  let borrow = 0;
  for (let i = a.length - 1; i >= 0; i--) borrow = (a[i] - b[i] - borrow) >>> 31;
  return borrow === 1;
}

/** Raw RSA under one key. It is the same map for encryption and decryption. */
class RsaTrapdoor implements Trapdoor {
  readonly blockSize: number;
  readonly ciphertextSize: number;
  readonly isPrivate: boolean;
  readonly #numbers: PublicNumbers | PrivateNumbers;
  readonly #modulus: Uint8Array;
  readonly #js: (input: bigint) => bigint | undefined;
  /** Undefined until the host is asked, and null once it has refused the key. */
  #native: RawOperation | null | undefined;

  constructor(numbers: PublicNumbers | PrivateNumbers) {
    const { n, e } = numbers;
    this.blockSize = this.ciphertextSize = byteLength(n);
    this.isPrivate = "d" in numbers;
    this.#numbers = numbers;
    this.#modulus = toBytes(n, this.blockSize);
    this.#js = "d" in numbers ? privateOperation(numbers) : (input) => modPow(input, e, n);
  }

  apply(block: Uint8Array): Bytes | undefined {
    if (!isBelow(block, this.#modulus)) return undefined;
    try {
      const result = this.#host()?.(block);
      if (result) return result;
    } catch {
      this.#native = null; // Some hosts load a key and only then refuse it.
    }
    const result = this.#js(toBigInt(block));
    return result === undefined ? undefined : toBytes(result, this.blockSize);
  }

  backend(): Backend {
    return this.#host() ? "native" : "js";
  }

  #host(): RawOperation | null {
    const host = rsaHost();
    if (!host) return null;
    if (this.#native === undefined) this.#native = nativeOperation(host, this.#numbers) ?? null;
    return this.#native;
  }
}

/** The host's handle and the blinding pair are costly, so they live as long as the key's numbers. */
const opened = new WeakMap<object, RsaTrapdoor>();

function cached(owner: object, numbers: PublicNumbers | PrivateNumbers): RsaTrapdoor {
  if (!opened.has(owner)) opened.set(owner, new RsaTrapdoor(numbers));
  return opened.get(owner)!;
}

/** Raw RSA under a public or a private key. */
export function openRsa(key: Key): Trapdoor {
  if (key.getFormat() === "PKCS#8") {
    const numbers = secretOf(privateKeyFor(RSA_KEYS, key, "with RSA"));
    return cached(numbers, numbers);
  }
  const own = publicKeyFor(RSA_KEYS, key, "with RSA");
  return cached(own, { n: own.getModulus(), e: own.getPublicExponent() });
}
