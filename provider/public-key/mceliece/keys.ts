import { EncodedPrivateKey, EncodedPublicKey } from "@merlon/asymmetric";
import { INTERNAL } from "@merlon/core/internal";
import type { CodeSize } from "@merlon/mceliece";

/** A "McEliece" or "McEliece-CCA2" public key. */
export class McEliecePublicKey extends EncodedPublicKey {
  readonly #numbers: CodeSize;

  /** Use `KeyFactory` or `KeyPairGenerator`. */
  constructor(algorithm: string, encoded: Uint8Array, numbers: CodeSize) {
    super(algorithm, encoded);
    this.#numbers = numbers;
  }

  /** @internal The decoded form, not copied. */
  [INTERNAL](): CodeSize {
    return this.#numbers;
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
