import {
  type ByteArray,
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidParameterSpecException,
  IOException,
} from "@merlon/core";
import { checkBytes, describeType, INTERNAL, isByteArray, lazy } from "@merlon/core/internal";
import type { AnyProvider } from "./base_provider.ts";
import type { SpecClass } from "./key_specs.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { Selection } from "./selection.ts";
import type { AlgorithmParametersSpi } from "./spi.ts";

/**
 * The parameters that a cipher reports. Their encoder is looked up only if it is needed, so that a
 * program that never asks for DER can leave ASN.1 out of its bundle.
 */
export function parametersOf(algorithm: string, spec: AlgorithmParameterSpec): AlgorithmParameters {
  return AlgorithmParameters[INTERNAL](algorithm, spec);
}

/** The same parameters in `provider`'s encoding, if it has one: SunJCE and BC write some differently. */
export function encodedBy(
  provider: AnyProvider,
  parameters: AlgorithmParameters,
): AlgorithmParameters {
  const algorithm = parameters.getAlgorithm();
  return provider.getService("AlgorithmParameters", algorithm)
    ? AlgorithmParameters[INTERNAL](algorithm, specOf(parameters), provider)
    : parameters;
}

/** The specification inside `parameters`. */
export function specOf(parameters: AlgorithmParameters): AlgorithmParameterSpec {
  const spec = parameters[INTERNAL]();
  if (spec) return spec;
  throw new InvalidAlgorithmParameterException(
    "Cannot use empty AlgorithmParameters: call init on them first",
  );
}

/** The standard name of a format, if `spi` has it. */
function checkFormat(
  format: string | null | undefined,
  spi: AlgorithmParametersSpi,
): "ASN.1" | "RAW" | undefined {
  if (format == null) return undefined;
  if (/^(ASN\.1|DER)$/i.test(format)) return "ASN.1";
  if (/^RAW$/i.test(format) && spi.engineEncodeRaw) return "RAW";
  throw new IOException(`No format "${format}" for these parameters: use "ASN.1"`);
}

/**
 * A cipher's parameters, as a specification or as the DER that Java stores.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmParameters, IvParameterSpec } from "@merlon/merlon";
 *
 * const parameters = AlgorithmParameters.getInstance("DES");
 * parameters.init(new IvParameterSpec(new Uint8Array(8)));
 * assertEquals(parameters.getEncoded().toHex(), "04080000000000000000");
 * ```
 */
export class AlgorithmParameters {
  readonly #algorithm: string;
  readonly #selection: () => Selection<AlgorithmParametersSpi>;
  #spec: AlgorithmParameterSpec | undefined;

  private constructor(algorithm: string, provider: ProviderChoice, spec?: AlgorithmParameterSpec) {
    this.#algorithm = algorithm;
    this.#selection = lazy(() => select("AlgorithmParameters", algorithm, provider));
    this.#spec = spec;
  }

  /** @internal For {@linkcode parametersOf}. */
  static [INTERNAL](
    algorithm: string,
    spec: AlgorithmParameterSpec,
    provider?: AnyProvider,
  ): AlgorithmParameters {
    return new AlgorithmParameters(algorithm, provider, spec);
  }

  /** @internal For {@linkcode specOf}. */
  [INTERNAL](): AlgorithmParameterSpec | undefined {
    return this.#spec;
  }

  /** Makes empty parameters. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): AlgorithmParameters {
    const parameters = new AlgorithmParameters(algorithm, provider);
    parameters.#selection();
    return parameters;
  }

  /** The name of the algorithm that the parameters are for. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that encodes them. */
  getProvider(): AnyProvider {
    return this.#selection().provider;
  }

  /** Fills them, once, from a specification or from DER. BC also reads a bare IV, the format "RAW". */
  init(source: AlgorithmParameterSpec | ByteArray, format?: string | null): void {
    const Refusal = isByteArray(source) ? IOException : InvalidParameterSpecException;
    if (this.#spec) {
      throw new Refusal("Cannot initialise AlgorithmParameters twice: get a new instance");
    }
    if (typeof source !== "object" || source === null) {
      throw new Refusal(
        `Cannot use ${
          describeType(source)
        } as parameters: pass a specification, or DER in a Uint8Array`,
      );
    }
    this.#spec = this.#selection().settle((spi) =>
      isByteArray(source) || format != null
        ? spi.engineDecode(checkBytes(source, "parameters in a format"), checkFormat(format, spi))
        : spi.engineAccept(source)
    );
  }

  /** The parameters as an instance of `type`, such as `IvParameterSpec`. */
  getParameterSpec<T extends AlgorithmParameterSpec>(type: SpecClass<T>): T {
    const spec = this.#spec;
    if (!spec) {
      throw new InvalidParameterSpecException(
        "Cannot read empty AlgorithmParameters: call init first",
      );
    }
    if (typeof type === "function") {
      const converted = spec instanceof type
        ? spec
        : this.#selection().spi.engineConvert?.(spec, type);
      if (converted) return converted as T;
    }
    throw new InvalidParameterSpecException(
      `Cannot give ${this.#algorithm} parameters as that class: ask for ${describeType(spec)}`,
    );
  }

  /**
   * The parameters in DER. BC gives the bare IV for the format "RAW" and, for RC2 and CAST5, when no
   * format is named.
   */
  getEncoded(format?: string | null): Bytes {
    if (!this.#spec) {
      throw new IOException("Cannot encode empty AlgorithmParameters: call init first");
    }
    const { spi } = this.#selection();
    const known = checkFormat(format, spi);
    if (known === "RAW") return spi.engineEncodeRaw!(this.#spec);
    return (!known && spi.engineEncodeDefault?.(this.#spec)) ||
      spi.engineEncode(this.#spec);
  }

  /** Describes the parameters. */
  toString(): string {
    return (this.#spec && this.#selection().spi.engineToString?.(this.#spec)) ??
      `${this.#algorithm} parameters`;
  }
}
