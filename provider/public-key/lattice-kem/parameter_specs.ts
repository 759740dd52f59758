import { IllegalArgumentException } from "@merlon/core";
import { checkString, listChoices } from "@merlon/core/internal";

/** A parameter set by its standard name, as in `java.security.spec`. */
export class NamedParameterSpec {
  /** ML-KEM-512. */
  static readonly ML_KEM_512: NamedParameterSpec = new NamedParameterSpec("ML-KEM-512");
  /** ML-KEM-768. */
  static readonly ML_KEM_768: NamedParameterSpec = new NamedParameterSpec("ML-KEM-768");
  /** ML-KEM-1024. */
  static readonly ML_KEM_1024: NamedParameterSpec = new NamedParameterSpec("ML-KEM-1024");

  readonly #name: string;

  /** The service that receives the name checks it. */
  constructor(name: string) {
    this.#name = checkString(name, "the name of a parameter set");
  }

  /** The name of the parameter set. */
  getName(): string {
    return this.#name;
  }
}

function named<Spec extends NamedParameterSpec>(name: string, ...specs: Spec[]): Spec {
  const wanted = checkString(name, "the name of a parameter set").toUpperCase();
  const spec = specs.find((spec) => spec.getName().toUpperCase() === wanted);
  if (spec) return spec;
  throw new IllegalArgumentException(
    `No parameter set "${name}": use ${listChoices(specs.map((spec) => spec.getName()))}`,
  );
}

/** The parameter sets of ML-KEM, under Bouncy Castle's names. */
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
    return named(name, ml_kem_512, ml_kem_768, ml_kem_1024);
  }
}

/** The parameter sets of round-3 Kyber, under Bouncy Castle's names. */
export class KyberParameterSpec extends NamedParameterSpec {
  /** Kyber512. */
  static readonly kyber512: KyberParameterSpec = new KyberParameterSpec("kyber512");
  /** Kyber768. */
  static readonly kyber768: KyberParameterSpec = new KyberParameterSpec("kyber768");
  /** Kyber1024. */
  static readonly kyber1024: KyberParameterSpec = new KyberParameterSpec("kyber1024");

  /** The constant with this name, in any case. */
  static fromName(name: string): KyberParameterSpec {
    const { kyber512, kyber768, kyber1024 } = KyberParameterSpec;
    return named(name, kyber512, kyber768, kyber1024);
  }
}
