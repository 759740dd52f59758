import {
  type NamedParameterSpec,
  PlainPublicKeySpec,
  SeededPrivateKeySpec,
} from "@merlon/asymmetric";
import type { ByteArray } from "@merlon/core";
import { KEY_SEED_SIZE } from "@merlon/lattice";

/**
 * An ML-KEM public key as plain bytes. With a `KyberParameterSpec` it is a Kyber key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, KeyPairGenerator, MLKEMPublicKeySpec } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("ML-KEM").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("ML-KEM");
 * const spec = factory.getKeySpec(key, MLKEMPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class MLKEMPublicKeySpec extends PlainPublicKeySpec {}

/**
 * An ML-KEM private key as plain bytes. With a `KyberParameterSpec` it is a Kyber key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, MLKEMParameterSpec, MLKEMPrivateKeySpec } from "@merlon/merlon";
 *
 * const spec = new MLKEMPrivateKeySpec(MLKEMParameterSpec.ml_kem_768, new Uint8Array(64));
 * assertEquals(KeyFactory.getInstance("ML-KEM").generatePrivate(spec).getAlgorithm(), "ML-KEM");
 * ```
 */
export class MLKEMPrivateKeySpec extends SeededPrivateKeySpec {
  /** Copies the 64-byte seed d ‖ z. */
  constructor(parameters: NamedParameterSpec, seed: ByteArray);
  /** Copies an expanded key, and the public key that it must match, if one is given. */
  constructor(parameters: NamedParameterSpec, privateData: ByteArray, publicData: ByteArray | null);
  constructor(parameters: NamedParameterSpec, data: ByteArray, publicData?: ByteArray | null) {
    super(KEY_SEED_SIZE, parameters, data, publicData);
  }
}
