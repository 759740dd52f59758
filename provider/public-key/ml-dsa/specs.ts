import { checkContext, NamedParameterSpec, specNamed } from "@merlon/asymmetric";
import { type Bytes, IllegalArgumentException, IllegalStateException } from "@merlon/core";
import { checkBytes, copyOf, describeType } from "@merlon/core/internal";

/** The length of the seed of a private key in bytes. */
export const SEED_SIZE = 32;

/** The parameter sets of ML-DSA, under Bouncy Castle's names. */
export class MLDSAParameterSpec extends NamedParameterSpec {
  /** ML-DSA-44. */
  static readonly ml_dsa_44: MLDSAParameterSpec = /* @__PURE__ */ new MLDSAParameterSpec("ML-DSA-44");
  /** ML-DSA-65. */
  static readonly ml_dsa_65: MLDSAParameterSpec = /* @__PURE__ */ new MLDSAParameterSpec("ML-DSA-65");
  /** ML-DSA-87. */
  static readonly ml_dsa_87: MLDSAParameterSpec = /* @__PURE__ */ new MLDSAParameterSpec("ML-DSA-87");

  /** The constant with this name, in any case. */
  static fromName(name: string): MLDSAParameterSpec {
    const { ml_dsa_44, ml_dsa_65, ml_dsa_87 } = MLDSAParameterSpec;
    return specNamed(name, ml_dsa_44, ml_dsa_65, ml_dsa_87);
  }
}

/** Up to 255 bytes that an ML-DSA signature is bound to. */
export class ContextParameterSpec {
  readonly #context: Uint8Array;

  /** Copies `context`. */
  constructor(context: Uint8Array) {
    this.#context = checkContext(context);
  }

  /** A copy of the context. */
  getContext(): Bytes {
    return copyOf(this.#context);
  }
}

function checkSet(parameters: unknown): NamedParameterSpec {
  if (parameters instanceof NamedParameterSpec) return parameters;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(parameters)} as a parameter set: pass an MLDSAParameterSpec`,
  );
}

/** An ML-DSA public key as its plain bytes. */
export class MLDSAPublicKeySpec {
  readonly #parameters: NamedParameterSpec;
  readonly #publicData: Uint8Array;

  /** Copies `publicData`. */
  constructor(parameters: NamedParameterSpec, publicData: Uint8Array) {
    this.#parameters = checkSet(parameters);
    this.#publicData = copyOf(checkBytes(publicData, "the public key"));
  }

  /** The parameter set. */
  getParameterSpec(): NamedParameterSpec {
    return this.#parameters;
  }

  /** A copy of the plain key. */
  getPublicData(): Bytes {
    return copyOf(this.#publicData);
  }
}

/** An ML-DSA private key as its seed, or as its plain bytes. */
export class MLDSAPrivateKeySpec {
  readonly #parameters: NamedParameterSpec;
  readonly #data: Uint8Array;
  /** Undefined for a seed. */
  readonly #publicData: Uint8Array | null | undefined;

  /** Copies a seed of 32 bytes. */
  constructor(parameters: NamedParameterSpec, seed: Uint8Array);
  /** Copies an expanded key and, unless it is null, its public key. */
  constructor(parameters: NamedParameterSpec, privateData: Uint8Array, publicData: Uint8Array | null);
  constructor(parameters: NamedParameterSpec, data: Uint8Array, publicData?: Uint8Array | null) {
    this.#parameters = checkSet(parameters);
    this.#data = copyOf(checkBytes(data, "the private key"));
    this.#publicData = publicData && copyOf(checkBytes(publicData, "the public key"));
    if (this.isSeed() && data.length !== SEED_SIZE) {
      throw new IllegalArgumentException(`Cannot use a ${data.length}-byte seed with ML-DSA: use ${SEED_SIZE} bytes`);
    }
  }

  /** The parameter set. */
  getParameterSpec(): NamedParameterSpec {
    return this.#parameters;
  }

  /** Whether it holds a seed. */
  isSeed(): boolean {
    return this.#publicData === undefined;
  }

  /** A copy of the seed. */
  getSeed(): Bytes {
    this.#expect(true);
    return copyOf(this.#data);
  }

  /** A copy of the expanded key. */
  getPrivateData(): Bytes {
    this.#expect(false);
    return copyOf(this.#data);
  }

  /** A copy of the public key that came with the expanded key, or null. */
  getPublicData(): Bytes | null {
    this.#expect(false);
    return this.#publicData ? copyOf(this.#publicData) : null;
  }

  #expect(isSeed: boolean): void {
    if (this.isSeed() === isSeed) return;
    throw new IllegalStateException("Cannot give that form of the key: isSeed() tells which one it holds");
  }
}
