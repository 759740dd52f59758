import { checkInteger, checkString } from "@merlon/core/internal";
import type { AlgorithmParameterSpec } from "@merlon/jce";
import { MGF1ParameterSpec } from "@merlon/parameters";

/**
 * The digest, mask digest and salt length of RSASSA-PSS.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MGF1ParameterSpec, PSSParameterSpec, Signature } from "@merlon/merlon";
 *
 * const signature = Signature.getInstance("RSASSA-PSS");
 * signature.setParameter(new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1));
 * assertEquals(signature.getParameters()!.getParameterSpec(PSSParameterSpec).getSaltLength(), 32);
 * ```
 */
export class PSSParameterSpec {
  /** The one trailer field in use, which stands for the byte 0xbc. */
  static readonly TRAILER_FIELD_BC = 1;
  /** SHA-1 for both digests, and 20 bytes of salt. */
  static readonly DEFAULT: PSSParameterSpec = /* @__PURE__ */ new PSSParameterSpec(20);

  readonly #digest: string;
  readonly #mgf: string;
  readonly #mgfParameters: AlgorithmParameterSpec | null;
  readonly #saltLength: number;
  readonly #trailerField: number;

  /** SHA-1 for both digests, and `saltLength` bytes of salt. */
  constructor(saltLength: number);
  /** `mgf` is "MGF1", `mgfParameters` an `MGF1ParameterSpec`, and `trailerField` 1. */
  constructor(
    digest: string,
    mgf: string,
    mgfParameters: AlgorithmParameterSpec | null,
    saltLength: number,
    trailerField: number,
  );
  constructor(...given: unknown[]) {
    const [digest, mgf, mgfParameters, saltLength, trailerField] = given.length === 1
      ? ["SHA-1", "MGF1", MGF1ParameterSpec.SHA1, given[0], 1]
      : given;
    this.#digest = checkString(digest, "the digest's name");
    this.#mgf = checkString(mgf, "the name of the mask generation function");
    this.#mgfParameters = mgfParameters as AlgorithmParameterSpec | null;
    this.#saltLength = checkInteger(saltLength, "the length of the salt");
    this.#trailerField = checkInteger(trailerField, "the trailer field");
  }

  /** The name of the digest of the message. */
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

  /** The length of the salt in bytes. */
  getSaltLength(): number {
    return this.#saltLength;
  }

  /** The trailer field. */
  getTrailerField(): number {
    return this.#trailerField;
  }
}
