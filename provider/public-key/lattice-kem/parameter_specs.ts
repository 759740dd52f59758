import { NamedParameterSpec, specNamed } from "@merlon/asymmetric";

export { NamedParameterSpec };

/**
 * The parameter sets of ML-KEM, under Bouncy Castle's names.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MLKEMParameterSpec } from "@merlon/merlon";
 *
 * assertEquals(MLKEMParameterSpec.fromName("ml-kem-768").getName(), "ML-KEM-768");
 * ```
 */
export class MLKEMParameterSpec extends NamedParameterSpec {
  /** ML-KEM-512. */
  static readonly ml_kem_512: MLKEMParameterSpec = new MLKEMParameterSpec("ML-KEM-512");
  /** ML-KEM-768. */
  static readonly ml_kem_768: MLKEMParameterSpec = new MLKEMParameterSpec("ML-KEM-768");
  /** ML-KEM-1024. */
  static readonly ml_kem_1024: MLKEMParameterSpec = new MLKEMParameterSpec("ML-KEM-1024");

  /** The constant with this name, in any case. Kyber's names are refused. */
  static fromName(name: string): MLKEMParameterSpec {
    const { ml_kem_512, ml_kem_768, ml_kem_1024 } = MLKEMParameterSpec;
    return specNamed(name, ml_kem_512, ml_kem_768, ml_kem_1024);
  }
}

/**
 * The parameter sets of round-3 Kyber, under Bouncy Castle's names.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KyberParameterSpec } from "@merlon/merlon";
 *
 * assertEquals(KyberParameterSpec.fromName("Kyber768").getName(), "kyber768");
 * ```
 */
export class KyberParameterSpec extends NamedParameterSpec {
  /** Kyber512. */
  static readonly kyber512: KyberParameterSpec = new KyberParameterSpec("kyber512");
  /** Kyber768. */
  static readonly kyber768: KyberParameterSpec = new KyberParameterSpec("kyber768");
  /** Kyber1024. */
  static readonly kyber1024: KyberParameterSpec = new KyberParameterSpec("kyber1024");
  /** Kyber512 over AES, which Merlon lacks and refuses. */
  static readonly kyber512_aes: KyberParameterSpec = new KyberParameterSpec("kyber512-aes");
  /** Kyber768 over AES, which Merlon lacks and refuses. */
  static readonly kyber768_aes: KyberParameterSpec = new KyberParameterSpec("kyber768-aes");
  /** Kyber1024 over AES, which Merlon lacks and refuses. */
  static readonly kyber1024_aes: KyberParameterSpec = new KyberParameterSpec("kyber1024-aes");

  /** The constant with this name, in any case. */
  static fromName(name: string): KyberParameterSpec {
    const { kyber512, kyber768, kyber1024 } = KyberParameterSpec;
    return specNamed(name, kyber512, kyber768, kyber1024);
  }
}
