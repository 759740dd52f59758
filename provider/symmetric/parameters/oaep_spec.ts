import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkBytes,
  checkString,
  copyOf,
  describeType,
  type ExceptionClass,
} from "@merlon/core/internal";
import type { AlgorithmParameterSpec } from "@merlon/jce";

/** `id-mgf1`. */
export const MGF1_OID = "1.2.840.113549.1.1.8";

/**
 * The digest of the mask generation function MGF1.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MGF1ParameterSpec } from "@merlon/merlon";
 *
 * assertEquals(new MGF1ParameterSpec("SHA-256").getDigestAlgorithm(), "SHA-256");
 * assertEquals(MGF1ParameterSpec.SHA1.getDigestAlgorithm(), "SHA-1");
 * ```
 */
export class MGF1ParameterSpec {
  /** MGF1 with SHA-1. */
  static readonly SHA1: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-1");
  /** MGF1 with SHA-224. */
  static readonly SHA224: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-224");
  /** MGF1 with SHA-256. */
  static readonly SHA256: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-256");
  /** MGF1 with SHA-384. */
  static readonly SHA384: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-384");
  /** MGF1 with SHA-512. */
  static readonly SHA512: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-512");
  /** MGF1 with SHA-512/224. */
  static readonly SHA512_224: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-512/224");
  /** MGF1 with SHA-512/256. */
  static readonly SHA512_256: MGF1ParameterSpec = new MGF1ParameterSpec("SHA-512/256");
  /** MGF1 with SHA3-224. */
  static readonly SHA3_224: MGF1ParameterSpec = new MGF1ParameterSpec("SHA3-224");
  /** MGF1 with SHA3-256. */
  static readonly SHA3_256: MGF1ParameterSpec = new MGF1ParameterSpec("SHA3-256");
  /** MGF1 with SHA3-384. */
  static readonly SHA3_384: MGF1ParameterSpec = new MGF1ParameterSpec("SHA3-384");
  /** MGF1 with SHA3-512. */
  static readonly SHA3_512: MGF1ParameterSpec = new MGF1ParameterSpec("SHA3-512");

  readonly #digest: string;

  /** `digest` is a name that `MessageDigest` knows. */
  constructor(digest: string) {
    this.#digest = checkString(digest, "the digest's name");
  }

  /** The digest's name. */
  getDigestAlgorithm(): string {
    return this.#digest;
  }

  /** Names the digest, as Java does. */
  toString(): string {
    return `MGF1ParameterSpec[hashAlgorithm=${this.#digest}]`;
  }
}

/**
 * An OAEP label. Java calls it `PSource.PSpecified`, and that name works too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MGF1ParameterSpec, OAEPParameterSpec, PSource } from "@merlon/merlon";
 *
 * const label = new PSource.PSpecified(Uint8Array.of(1, 2));
 * const spec = new OAEPParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, label);
 * assertEquals(spec.getPSource().getValue().toHex(), "0102");
 * ```
 */
export class PSpecified {
  /** The empty label. */
  static readonly DEFAULT: PSpecified = new PSpecified(new Uint8Array(0));

  readonly #label: Uint8Array;

  /** Copies `label`. */
  constructor(label: ByteArray) {
    this.#label = copyOf(checkBytes(label, "the label"));
  }

  /** "PSpecified". */
  getAlgorithm(): string {
    return "PSpecified";
  }

  /** A copy of the label. */
  getValue(): Bytes {
    return copyOf(this.#label);
  }
}

/** The source of an OAEP label. There is one kind. */
export type PSource = PSpecified;
/** The kinds of source of an OAEP label. */
export const PSource: { readonly PSpecified: typeof PSpecified } = { PSpecified };

/**
 * The digest, mask digest and label of OAEP. The providers' defaults for the mask digest differ, so
 * pass one of these wherever two systems must agree.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmParameters, OAEPParameterSpec } from "@merlon/merlon";
 *
 * const parameters = AlgorithmParameters.getInstance("OAEP", "BC");
 * parameters.init(OAEPParameterSpec.DEFAULT);
 * assertEquals(parameters.getEncoded().toHex(), "3000");
 * ```
 */
export class OAEPParameterSpec {
  /** SHA-1 for both digests, and no label. */
  static readonly DEFAULT: OAEPParameterSpec = new OAEPParameterSpec(
    "SHA-1",
    "MGF1",
    MGF1ParameterSpec.SHA1,
    PSpecified.DEFAULT,
  );

  readonly #digest: string;
  readonly #mgf: string;
  readonly #mgfParameters: AlgorithmParameterSpec | null;
  readonly #source: PSource;

  /** `mgf` is "MGF1", and `mgfParameters` is then an {@linkcode MGF1ParameterSpec}. */
  constructor(
    digest: string,
    mgf: string,
    mgfParameters: AlgorithmParameterSpec | null,
    source: PSource,
  ) {
    this.#digest = checkString(digest, "the digest's name");
    this.#mgf = checkString(mgf, "the name of the mask generation function");
    this.#mgfParameters = mgfParameters;
    if (!(source instanceof PSpecified)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(source)} as the label: pass a PSource.PSpecified`,
      );
    }
    this.#source = source;
  }

  /** The name of the digest of the label. */
  getDigestAlgorithm(): string {
    return this.#digest;
  }

  /** The name of the mask generation function. */
  getMGFAlgorithm(): string {
    return this.#mgf;
  }

  /** The parameters of the mask generation function. */
  getMGFParameters(): AlgorithmParameterSpec | null {
    return this.#mgfParameters;
  }

  /** The label. */
  getPSource(): PSource {
    return this.#source;
  }
}

/** What an {@linkcode OAEPParameterSpec} comes to. */
export interface OaepSettings {
  /** The name of the digest of the label. */
  readonly digest: string;
  /** The name of MGF1's digest. */
  readonly maskDigest: string;
  /** The label. */
  readonly label: Uint8Array;
}

/** Takes a specification apart, and refuses any mask generation function but MGF1. */
export function oaepSettings(spec: OAEPParameterSpec, Refusal: ExceptionClass): OaepSettings {
  const name = spec.getMGFAlgorithm();
  const mask = spec.getMGFParameters();
  if (!["MGF1", MGF1_OID].includes(name.toUpperCase()) || !(mask instanceof MGF1ParameterSpec)) {
    throw new Refusal(
      `Cannot mask with "${name}" and ${describeType(mask)}: use "MGF1" and an MGF1ParameterSpec`,
    );
  }
  return {
    digest: spec.getDigestAlgorithm(),
    maskDigest: mask.getDigestAlgorithm(),
    label: spec.getPSource().getValue(),
  };
}
