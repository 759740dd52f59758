import {
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidParameterSpecException,
  IOException,
} from "@merlon/core";
import { describeType, isBytes, lazy } from "@merlon/core/internal";
import type { AnyProvider } from "./base_provider.ts";
import type { SpecClass } from "./key_specs.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { Selection } from "./selection.ts";
import type { AlgorithmParametersSpi } from "./spi.ts";

let wrap: (
  algorithm: string,
  spec: AlgorithmParameterSpec,
  provider?: AnyProvider,
) => AlgorithmParameters;
let peek: (parameters: AlgorithmParameters) => AlgorithmParameterSpec | undefined;

/**
 * The parameters that a cipher reports. Their encoder is looked up only if it is needed, so that a
 * program that never asks for DER can leave ASN.1 out of its bundle.
 */
export function parametersOf(algorithm: string, spec: AlgorithmParameterSpec): AlgorithmParameters {
  return wrap(algorithm, spec);
}

/** The same parameters in `provider`'s encoding, if it has one: SunJCE and BC write some differently. */
export function encodedBy(
  provider: AnyProvider,
  parameters: AlgorithmParameters,
): AlgorithmParameters {
  const algorithm = parameters.getAlgorithm();
  return provider.getService("AlgorithmParameters", algorithm)
    ? wrap(algorithm, specOf(parameters), provider)
    : parameters;
}

/** The specification inside `parameters`. */
export function specOf(parameters: AlgorithmParameters): AlgorithmParameterSpec {
  const spec = peek(parameters);
  if (spec) return spec;
  throw new InvalidAlgorithmParameterException(
    "Cannot use empty AlgorithmParameters: call init on them first",
  );
}

function checkFormat(format: string | null | undefined): void {
  if (format == null || /^(ASN\.1|DER)$/i.test(format)) return;
  throw new IOException(`No format "${format}" for parameters: use "ASN.1"`);
}

/** A cipher's parameters, as a specification or as the DER that Java stores. */
export class AlgorithmParameters {
  readonly #algorithm: string;
  readonly #selection: () => Selection<AlgorithmParametersSpi>;
  #spec: AlgorithmParameterSpec | undefined;

  static {
    wrap = (algorithm, spec, provider) => new AlgorithmParameters(algorithm, provider, spec);
    peek = (parameters) => parameters.#spec;
  }

  private constructor(algorithm: string, provider: ProviderChoice, spec?: AlgorithmParameterSpec) {
    this.#algorithm = algorithm;
    this.#selection = lazy(() => select("AlgorithmParameters", algorithm, provider));
    this.#spec = spec;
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

  /** Fills them, once, from a specification or from DER. */
  init(source: AlgorithmParameterSpec | Uint8Array, format?: string | null): void {
    const Refusal = isBytes(source) ? IOException : InvalidParameterSpecException;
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
    checkFormat(format);
    this.#spec = this.#selection().settle((spi) =>
      isBytes(source) ? spi.engineDecode(source) : spi.engineAccept(source)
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

  /** The parameters in DER. Without the format "ASN.1", BC's for RC2 and CAST5 are the bare IV. */
  getEncoded(format?: string | null): Bytes {
    checkFormat(format);
    if (!this.#spec) {
      throw new IOException("Cannot encode empty AlgorithmParameters: call init first");
    }
    const { spi } = this.#selection();
    return (format == null && spi.engineEncodeDefault?.(this.#spec)) ||
      spi.engineEncode(this.#spec);
  }

  /** Describes the parameters. */
  toString(): string {
    return (this.#spec && this.#selection().spi.engineToString?.(this.#spec)) ??
      `${this.#algorithm} parameters`;
  }
}
