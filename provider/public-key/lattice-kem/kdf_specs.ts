// BC's specifications for ML-KEM through `KeyGenerator` and `Cipher`.

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  checkString,
  copyOf,
  describeType,
  EMPTY,
} from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { DEFAULT_KDF, type KdfAlgorithm, MAX_KEY_BITS } from "./kdf.ts";

/** What a builder can change. */
export interface KdfOptions {
  /** The KDF, or null to use the secret as it is. */
  readonly kdf: KdfAlgorithm | null;
  /** Further input of the KDF. */
  readonly otherInfo: Uint8Array;
}

/** Builds a specification. By default the secret passes through KDF3 with SHA-256. */
export class KdfSpecBuilder<Spec> {
  readonly #make: (options: KdfOptions) => Spec;
  #kdf: KdfAlgorithm | null = DEFAULT_KDF;
  #otherInfo = EMPTY;

  /** Use a specification's own `Builder`. */
  constructor(make: (options: KdfOptions) => Spec) {
    this.#make = make;
  }

  /** Uses the first bytes of the secret as the key, which is what `KEM` gives. */
  withNoKdf(): this {
    return this.withKdfAlgorithm(null);
  }

  /** Takes the `AlgorithmIdentifier` of KDF2 or KDF3 with a digest, or of HKDF with SHA-2. */
  withKdfAlgorithm(kdf: KdfAlgorithm | null): this {
    if (kdf !== null && typeof kdf?.getEncoded !== "function") {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(kdf)} as a KDF: pass an AlgorithmIdentifier`,
      );
    }
    this.#kdf = kdf;
    return this;
  }

  /** Copies further input for the KDF. */
  withOtherInfo(otherInfo: ByteArray | null): this {
    this.#otherInfo = copyOf(checkBytes(otherInfo ?? EMPTY, "the other information"));
    return this;
  }

  /** Makes the specification. */
  build(): Spec {
    return this.#make({ kdf: this.#kdf, otherInfo: this.#otherInfo });
  }
}

/** How a shared secret becomes a key. */
export abstract class KEMKDFSpec {
  readonly #algorithm: string;
  readonly #keySize: number;
  readonly #options: KdfOptions;

  /** `keySize` is in bits. */
  constructor(
    algorithm: string,
    keySize: number,
    options: KdfOptions = { kdf: DEFAULT_KDF, otherInfo: EMPTY },
  ) {
    this.#algorithm = checkString(algorithm, "the key's algorithm");
    this.#keySize = checkInteger(keySize, "the key size in bits", 1, MAX_KEY_BITS);
    this.#options = options;
  }

  /** The algorithm of the key. */
  getKeyAlgorithmName(): string {
    return this.#algorithm;
  }

  /** The size of the key in bits. */
  getKeySize(): number {
    return this.#keySize;
  }

  /** The KDF, or null if there is none. */
  getKdfAlgorithm(): KdfAlgorithm | null {
    return this.#options.kdf;
  }

  /** A copy of the further input of the KDF. */
  getOtherInfo(): Bytes {
    return copyOf(this.#options.otherInfo);
  }
}

/**
 * Asks `KeyGenerator` for a new key and its encapsulation. Unless it is built `withNoKdf`, the key is
 * not the secret that `KEM.decapsulate` gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KEMExtractSpec, KEMGenerateSpec, KeyGenerator, KeyPairGenerator, type SecretKeyWithEncapsulation } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ML-KEM-768").generateKeyPair();
 * const generator = KeyGenerator.getInstance("ML-KEM", "BC");
 * generator.init(new KEMGenerateSpec(pair.getPublic(), "AES"));
 * const sent = generator.generateKey() as SecretKeyWithEncapsulation;
 * generator.init(new KEMExtractSpec(pair.getPrivate(), sent.getEncapsulation(), "AES"));
 * assertEquals(generator.generateKey().getEncoded(), sent.getEncoded());
 * ```
 */
export class KEMGenerateSpec extends KEMKDFSpec {
  /** Builds one with another KDF, or with none. */
  static readonly Builder: new (
    publicKey: Key,
    algorithm: string,
    keySize: number,
  ) => KdfSpecBuilder<KEMGenerateSpec> = class extends KdfSpecBuilder<KEMGenerateSpec> {
    constructor(publicKey: Key, algorithm: string, keySize: number) {
      super((options) => new KEMGenerateSpec(publicKey, algorithm, keySize, options));
    }
  };

  readonly #publicKey: Key;

  /** `keySize` is in bits. `options` come from the builder. */
  constructor(publicKey: Key, algorithm: string, keySize = 256, options?: KdfOptions) {
    super(algorithm, keySize, options);
    this.#publicKey = checkKey(publicKey);
  }

  /** The recipient's key. */
  getPublicKey(): Key {
    return this.#publicKey;
  }
}

/**
 * Asks `KeyGenerator` for the key in an encapsulation. Its settings must be the sender's.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KEM, KEMExtractSpec, KeyGenerator, KeyPairGenerator } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ML-KEM-768").generateKeyPair();
 * const sent = KEM.getInstance("ML-KEM").newEncapsulator(pair.getPublic()).encapsulate();
 * const builder = new KEMExtractSpec.Builder(pair.getPrivate(), sent.encapsulation(), "AES", 256);
 * const generator = KeyGenerator.getInstance("ML-KEM", "BC");
 * generator.init(builder.withNoKdf().build());
 * assertEquals(generator.generateKey().getEncoded(), sent.key().getEncoded());
 * ```
 */
export class KEMExtractSpec extends KEMKDFSpec {
  /** Builds one with another KDF, or with none. */
  static readonly Builder: new (
    privateKey: Key,
    encapsulation: ByteArray,
    algorithm: string,
    keySize: number,
  ) => KdfSpecBuilder<KEMExtractSpec> = class extends KdfSpecBuilder<KEMExtractSpec> {
    constructor(privateKey: Key, encapsulation: ByteArray, algorithm: string, keySize: number) {
      const copy = copyOf(checkBytes(encapsulation, "the encapsulation"));
      super((options) => new KEMExtractSpec(privateKey, copy, algorithm, keySize, options));
    }
  };

  readonly #privateKey: Key;
  readonly #encapsulation: Uint8Array;

  /** Copies `encapsulation`. `keySize` is in bits. `options` come from the builder. */
  constructor(
    privateKey: Key,
    encapsulation: ByteArray,
    algorithm: string,
    keySize = 256,
    options?: KdfOptions,
  ) {
    super(algorithm, keySize, options);
    this.#privateKey = checkKey(privateKey);
    this.#encapsulation = copyOf(checkBytes(encapsulation, "the encapsulation"));
  }

  /** The recipient's key. */
  getPrivateKey(): Key {
    return this.#privateKey;
  }

  /** A copy of the encapsulation. */
  getEncapsulation(): Bytes {
    return copyOf(this.#encapsulation);
  }
}

/**
 * The key wrap and the KDF of the `ML-KEM` cipher. The default is "AES-KWP" under 256 bits.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, KeyPairGenerator, KTSParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("ML-KEM-768").generateKeyPair().getPublic();
 * const cipher = Cipher.getInstance("ML-KEM", "BC");
 * cipher.init(Cipher.WRAP_MODE, key, new KTSParameterSpec.Builder("AESWRAP", 128).build());
 * assertEquals(cipher.wrap(new SecretKeySpec(new Uint8Array(16), "AES")).length, 1088 + 24);
 * ```
 */
export class KTSParameterSpec extends KEMKDFSpec {
  /** Takes the name of the key wrap, the size of its key in bits, and further input for the KDF. */
  static readonly Builder: new (
    algorithm: string,
    keySize: number,
    otherInfo?: ByteArray | null,
  ) => KdfSpecBuilder<KTSParameterSpec> = class extends KdfSpecBuilder<KTSParameterSpec> {
    constructor(algorithm: string, keySize: number, otherInfo: ByteArray | null = null) {
      super((options) => new KTSParameterSpec(algorithm, keySize, options));
      this.withOtherInfo(otherInfo);
    }
  };
}

/**
 * BC's older form of {@linkcode KTSParameterSpec}, which has no KDF.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KEMParameterSpec } from "@merlon/merlon";
 *
 * assertEquals(new KEMParameterSpec("AESWRAP").getKdfAlgorithm(), null);
 * ```
 */
export class KEMParameterSpec extends KTSParameterSpec {
  /** Takes the name of the key wrap, and the size of its key in bits. */
  constructor(algorithm: string, keySize = 256) {
    super(algorithm, keySize, { kdf: null, otherInfo: EMPTY });
  }
}
