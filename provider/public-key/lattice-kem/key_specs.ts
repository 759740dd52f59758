import { type Bytes, IllegalArgumentException, IllegalStateException } from "@merlon/core";
import { checkBytes, checkSize, copyOf, describeType } from "@merlon/core/internal";
import { KEY_SEED_SIZE } from "@merlon/lattice";
import { NamedParameterSpec } from "./parameter_specs.ts";

function checkParameters(parameters: unknown): NamedParameterSpec {
  if (parameters instanceof NamedParameterSpec) return parameters;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(parameters)} as a parameter set: pass an MLKEMParameterSpec`,
  );
}

/** A public key as plain bytes. With a `KyberParameterSpec` it is a Kyber key. */
export class MLKEMPublicKeySpec {
  readonly #parameters: NamedParameterSpec;
  readonly #publicData: Uint8Array;

  /** Copies `publicData`. */
  constructor(parameters: NamedParameterSpec, publicData: Uint8Array) {
    this.#parameters = checkParameters(parameters);
    this.#publicData = copyOf(checkBytes(publicData, "the public key"));
  }

  /** The parameter set. */
  getParameterSpec(): NamedParameterSpec {
    return this.#parameters;
  }

  /** A copy of the key. */
  getPublicData(): Bytes {
    return copyOf(this.#publicData);
  }
}

/** A private key as plain bytes. With a `KyberParameterSpec` it is a Kyber key. */
export class MLKEMPrivateKeySpec {
  readonly #parameters: NamedParameterSpec;
  readonly #data: Uint8Array;
  /** Undefined for a seed. */
  readonly #publicData: Uint8Array | null | undefined;

  /** Copies the 64-byte seed d ‖ z. */
  constructor(parameters: NamedParameterSpec, seed: Uint8Array);
  /** Copies an expanded key, and the public key that it must match, if one is given. */
  constructor(
    parameters: NamedParameterSpec,
    privateData: Uint8Array,
    publicData: Uint8Array | null,
  );
  constructor(parameters: NamedParameterSpec, data: Uint8Array, publicData?: Uint8Array | null) {
    this.#parameters = checkParameters(parameters);
    checkBytes(data, "the private key");
    if (publicData === undefined) {
      checkSize(data.length, [KEY_SEED_SIZE], "seed", parameters.getName());
    }
    this.#publicData = publicData == null
      ? publicData
      : copyOf(checkBytes(publicData, "the public key"));
    this.#data = copyOf(data);
  }

  /** The parameter set. */
  getParameterSpec(): NamedParameterSpec {
    return this.#parameters;
  }

  /** Whether it holds a seed, and not an expanded key. */
  isSeed(): boolean {
    return this.#publicData === undefined;
  }

  /** A copy of the seed. */
  getSeed(): Bytes {
    if (this.isSeed()) return copyOf(this.#data);
    throw new IllegalStateException("Cannot give the seed of an expanded key: call getPrivateData");
  }

  /** A copy of the expanded key. */
  getPrivateData(): Bytes {
    this.#checkExpanded();
    return copyOf(this.#data);
  }

  /** A copy of the public key that came with the expanded key, or null. */
  getPublicData(): Bytes | null {
    this.#checkExpanded();
    return this.#publicData ? copyOf(this.#publicData) : null;
  }

  #checkExpanded(): void {
    if (!this.isSeed()) return;
    throw new IllegalStateException("Cannot give the expanded form of a seed: call getSeed");
  }
}
