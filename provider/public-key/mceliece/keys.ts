import { EncodedPrivateKey, EncodedPublicKey } from "@merlon/asymmetric";
import type { CodeSize } from "@merlon/mceliece";

let peek: (key: McEliecePublicKey) => CodeSize;

/** The decoded form of a public key, not copied. */
export function numbersOf(key: McEliecePublicKey): CodeSize {
  return peek(key);
}

/** A "McEliece" or "McEliece-CCA2" public key. */
export class McEliecePublicKey extends EncodedPublicKey {
  readonly #numbers: CodeSize;

  static {
    peek = (key) => key.#numbers;
  }

  /** Use `KeyFactory` or `KeyPairGenerator`. */
  constructor(algorithm: string, encoded: Uint8Array, numbers: CodeSize) {
    super(algorithm, encoded);
    this.#numbers = numbers;
  }

  /** The length of the code in bits. */
  getN(): number {
    return this.#numbers.n;
  }

  /** The dimension of the code. */
  getK(): number {
    return this.#numbers.k;
  }

  /** The number of errors that the code corrects. */
  getT(): number {
    return this.#numbers.t;
  }
}

/** A "McEliece" or "McEliece-CCA2" private key. */
export class McEliecePrivateKey extends EncodedPrivateKey<CodeSize> {
  readonly #wipe: () => void;

  /** Use `KeyFactory` or `KeyPairGenerator`. */
  constructor(algorithm: string, encoded: Uint8Array, numbers: CodeSize, wipe: () => void) {
    super(algorithm, encoded, numbers);
    this.#wipe = wipe;
  }

  /** The length of the code in bits. */
  getN(): number {
    return this.secret.n;
  }

  /** The dimension of the code. */
  getK(): number {
    return this.secret.k;
  }

  /** The number of errors that the code corrects. */
  getT(): number {
    return this.secret.t;
  }

  /** Wipes the code and the matrices. */
  protected override wipe(): void {
    this.#wipe();
  }
}
