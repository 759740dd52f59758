import {
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
  InvalidParameterException,
} from "@merlon/core";
import { checkString, describeType, listChoices } from "@merlon/core/internal";

/**
 * A parameter set by its standard name, as in `java.security.spec`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator, NamedParameterSpec } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("ML-KEM");
 * generator.initialize(NamedParameterSpec.ML_KEM_512);
 * assertEquals(generator.generateKeyPair().getPublic().getEncoded().length, 822);
 * ```
 */
export class NamedParameterSpec {
  /** X25519. */
  static readonly X25519: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec("X25519");
  /** X448. */
  static readonly X448: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec("X448");
  /** Ed25519. */
  static readonly ED25519: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec("Ed25519");
  /** Ed448. */
  static readonly ED448: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec("Ed448");
  /** ML-DSA-44. */
  static readonly ML_DSA_44: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec(
    "ML-DSA-44",
  );
  /** ML-DSA-65. */
  static readonly ML_DSA_65: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec(
    "ML-DSA-65",
  );
  /** ML-DSA-87. */
  static readonly ML_DSA_87: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec(
    "ML-DSA-87",
  );
  /** ML-KEM-512. */
  static readonly ML_KEM_512: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec(
    "ML-KEM-512",
  );
  /** ML-KEM-768. */
  static readonly ML_KEM_768: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec(
    "ML-KEM-768",
  );
  /** ML-KEM-1024. */
  static readonly ML_KEM_1024: NamedParameterSpec = /* @__PURE__ */ new NamedParameterSpec(
    "ML-KEM-1024",
  );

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

/** The one of `specs` with this name, in any case. */
export function specNamed<Spec extends NamedParameterSpec>(name: string, ...specs: Spec[]): Spec {
  const wanted = checkString(name, "the name of a parameter set").toUpperCase();
  const spec = specs.find((spec) => spec.getName().toUpperCase() === wanted);
  if (spec) return spec;
  throw new IllegalArgumentException(
    `No parameter set "${name}": use ${listChoices(specs.map((spec) => spec.getName()))}`,
  );
}

/** A parameter set of a scheme. */
export interface NamedSet {
  /** The standard name. */
  readonly name: string;
  /** The sizes in bits that stand for it in a key pair generator. */
  readonly sizes?: readonly number[];
}

/** The one of `sets` that `spec` names, in any case, if there is one. */
export function setNamed<Set extends NamedSet>(
  sets: readonly Set[],
  spec: unknown,
): Set | undefined {
  if (!(spec instanceof NamedParameterSpec)) return undefined;
  return sets.find(({ name }) => name.toUpperCase() === spec.getName().toUpperCase());
}

/** The one of `sets` that the key pair generator `algorithm` was asked for. */
export function requestedSet<Set extends NamedSet>(
  algorithm: string,
  sets: readonly Set[],
  request: number | object,
): Set {
  const isSize = typeof request === "number";
  const set = isSize ? sets.find(({ sizes }) => sizes?.includes(request)) : setNamed(sets, request);
  if (set) return set;
  const names = listChoices(sets.map(({ name }) => name));
  const refusal = (received: string) =>
    `Cannot generate ${algorithm} keys from ${received}: pass a NamedParameterSpec for ${names}`;
  if (isSize) {
    throw new InvalidParameterException(
      refusal(sets[0].sizes ? `a size of ${request} bits` : "a size in bits"),
    );
  }
  throw new InvalidAlgorithmParameterException(
    refusal(
      request instanceof NamedParameterSpec
        ? `the parameter set "${request.getName()}"`
        : describeType(request),
    ),
  );
}
