import type { ByteArray, Bytes } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { AlgorithmParameters, type AlgorithmParameterSpec, type SpecClass } from "@merlon/jce";
import { SunJCE } from "../mod.ts";

/** Never registered, so that the class does not depend on what `Security` holds. */
const sunJce = /* @__PURE__ */ lazy(() => new SunJCE());

/**
 * An elliptic curve's parameters (RFC 3279), as IBM's provider has them behind `AlgorithmParameters`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECGenParameterSpec, ECParameters } from "@merlon/merlon";
 *
 * const parameters = new ECParameters();
 * parameters.engineInit(new ECGenParameterSpec("secp256r1"));
 * assertEquals(parameters.engineGetEncoded().toHex(), "06082a8648ce3d030107");
 * ```
 */
export class ECParameters {
  #parameters = AlgorithmParameters.getInstance("EC", sunJce());

  /** Takes a specification or DER, in place of any before. There is one format, whatever its name. */
  engineInit(source: AlgorithmParameterSpec | ByteArray, _format?: string | null): void {
    const parameters = AlgorithmParameters.getInstance("EC", sunJce());
    parameters.init(source);
    this.#parameters = parameters;
  }

  /** The parameters in DER. There is one format, whatever its name. */
  engineGetEncoded(_format?: string | null): Bytes {
    return this.#parameters.getEncoded();
  }

  /** The parameters as an `ECParameterSpec` or an `ECGenParameterSpec`. */
  engineGetParameterSpec<T extends AlgorithmParameterSpec>(type: SpecClass<T>): T {
    return this.#parameters.getParameterSpec(type);
  }

  /** Describes the curve. */
  engineToString(): string {
    return this.#parameters.toString();
  }
}
