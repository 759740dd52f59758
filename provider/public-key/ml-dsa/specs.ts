import {
  checkContext,
  NamedParameterSpec,
  PlainPublicKeySpec,
  SeededPrivateKeySpec,
  specNamed,
} from "@merlon/asymmetric";
import type { ByteArray, Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";

/** The length of the seed of a private key in bytes. */
export const SEED_SIZE = 32;

/**
 * The parameter sets of ML-DSA, under Bouncy Castle's names.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MLDSAParameterSpec } from "@merlon/merlon";
 *
 * assertEquals(MLDSAParameterSpec.fromName("ml-dsa-65").getName(), "ML-DSA-65");
 * ```
 */
export class MLDSAParameterSpec extends NamedParameterSpec {
  /** ML-DSA-44. */
  static readonly ml_dsa_44: MLDSAParameterSpec = /* @__PURE__ */ new MLDSAParameterSpec(
    "ML-DSA-44",
  );
  /** ML-DSA-65. */
  static readonly ml_dsa_65: MLDSAParameterSpec = /* @__PURE__ */ new MLDSAParameterSpec(
    "ML-DSA-65",
  );
  /** ML-DSA-87. */
  static readonly ml_dsa_87: MLDSAParameterSpec = /* @__PURE__ */ new MLDSAParameterSpec(
    "ML-DSA-87",
  );
  /** HashML-DSA-44, which Merlon lacks and refuses. */
  static readonly ml_dsa_44_with_sha512: MLDSAParameterSpec =
    /* @__PURE__ */ new MLDSAParameterSpec("ML-DSA-44-WITH-SHA512");
  /** HashML-DSA-65, which Merlon lacks and refuses. */
  static readonly ml_dsa_65_with_sha512: MLDSAParameterSpec =
    /* @__PURE__ */ new MLDSAParameterSpec("ML-DSA-65-WITH-SHA512");
  /** HashML-DSA-87, which Merlon lacks and refuses. */
  static readonly ml_dsa_87_with_sha512: MLDSAParameterSpec =
    /* @__PURE__ */ new MLDSAParameterSpec("ML-DSA-87-WITH-SHA512");

  /** The constant with this name, in any case. */
  static fromName(name: string): MLDSAParameterSpec {
    const { ml_dsa_44, ml_dsa_65, ml_dsa_87 } = MLDSAParameterSpec;
    return specNamed(name, ml_dsa_44, ml_dsa_65, ml_dsa_87);
  }
}

/**
 * Up to 255 bytes that an ML-DSA signature is bound to.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ContextParameterSpec, KeyPairGenerator, Signature } from "@merlon/merlon";
 *
 * const signer = Signature.getInstance("ML-DSA");
 * signer.setParameter(new ContextParameterSpec(new TextEncoder().encode("invoices")));
 * signer.initSign(KeyPairGenerator.getInstance("ML-DSA-44").generateKeyPair().getPrivate());
 * assertEquals(signer.sign().length, 2420);
 * ```
 */
export class ContextParameterSpec {
  /** No context. */
  static get EMPTY_CONTEXT_SPEC(): ContextParameterSpec {
    return new ContextParameterSpec(new Uint8Array());
  }

  readonly #context: Uint8Array;

  /** Copies `context`. */
  constructor(context: ByteArray) {
    this.#context = checkContext(context);
  }

  /** A copy of the context. */
  getContext(): Bytes {
    return copyOf(this.#context);
  }
}

/**
 * An ML-DSA public key as plain bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, KeyPairGenerator, MLDSAPublicKeySpec } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("ML-DSA").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("ML-DSA");
 * const spec = factory.getKeySpec(key, MLDSAPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class MLDSAPublicKeySpec extends PlainPublicKeySpec {}

/**
 * An ML-DSA private key as plain bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, MLDSAParameterSpec, MLDSAPrivateKeySpec } from "@merlon/merlon";
 *
 * const spec = new MLDSAPrivateKeySpec(MLDSAParameterSpec.ml_dsa_44, new Uint8Array(32));
 * assertEquals(KeyFactory.getInstance("ML-DSA").generatePrivate(spec).getAlgorithm(), "ML-DSA");
 * ```
 */
export class MLDSAPrivateKeySpec extends SeededPrivateKeySpec {
  /** Copies the 32-byte seed. */
  constructor(parameters: NamedParameterSpec, seed: ByteArray);
  /** Copies an expanded key, and the public key that it must match, if one is given. */
  constructor(parameters: NamedParameterSpec, privateData: ByteArray, publicData: ByteArray | null);
  constructor(parameters: NamedParameterSpec, data: ByteArray, publicData?: ByteArray | null) {
    super(SEED_SIZE, parameters, data, publicData);
  }
}
