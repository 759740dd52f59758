// What the key specifications of ML-KEM and ML-DSA share.

import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
} from "@merlon/core";
import { checkBytes, checkSize, copyOf, describeType } from "@merlon/core/internal";
import { NamedParameterSpec } from "./named_parameters.ts";

/** A key specification that names its parameter set. */
export abstract class NamedKeySpec {
  readonly #parameters: NamedParameterSpec;

  /** The key factory checks the name. */
  constructor(parameters: NamedParameterSpec) {
    if (!(parameters instanceof NamedParameterSpec)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(parameters)} as a parameter set: pass a NamedParameterSpec`,
      );
    }
    this.#parameters = parameters;
  }

  /** The parameter set, under the JDK's name for it. */
  getParams(): NamedParameterSpec {
    return this.#parameters;
  }

  /** The parameter set, under BC's name for it. */
  getParameterSpec(): NamedParameterSpec {
    return this.#parameters;
  }
}

/** A public key as plain bytes. */
export abstract class PlainPublicKeySpec extends NamedKeySpec {
  readonly #publicData: Uint8Array;

  /** Copies `publicData`. */
  constructor(parameters: NamedParameterSpec, publicData: ByteArray) {
    super(parameters);
    this.#publicData = copyOf(checkBytes(publicData, "the public key"));
  }

  /** A copy of the key. */
  getPublicData(): Bytes {
    return copyOf(this.#publicData);
  }
}

/** A private key as its seed, or in its expanded form. */
export abstract class SeededPrivateKeySpec extends NamedKeySpec {
  readonly #data: Uint8Array;
  /** Undefined for a seed. */
  readonly #publicData: Uint8Array | null | undefined;

  /** Without `publicData`, not even null, `data` is a seed of `seedSize` bytes. */
  protected constructor(
    seedSize: number,
    parameters: NamedParameterSpec,
    data: ByteArray,
    publicData?: ByteArray | null,
  ) {
    super(parameters);
    const bytes = checkBytes(data, "the private key");
    if (publicData === undefined) checkSize(bytes.length, [seedSize], "seed", parameters.getName());
    this.#publicData = publicData == null
      ? publicData
      : copyOf(checkBytes(publicData, "the public key"));
    this.#data = copyOf(bytes);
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
