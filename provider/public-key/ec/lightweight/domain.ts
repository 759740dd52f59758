import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import { refusingWith } from "@merlon/encodings/der";
import { groupOf } from "../group.ts";
import { sameDomain } from "../named_curves.ts";
import type { ECPoint } from "../point.ts";
import { ECParameterSpec } from "../specs.ts";
import { type ECCurve, type PrimeCurve, primeCurveOf } from "./curves.ts";

/**
 * A curve, a generator, its order and the cofactor, for the lightweight API. It is also exported as
 * `X9ECParameters`, which has the same accessors.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { ECDomainParameters, SECNamedCurves } from "@merlon/merlon";
 *
 * const x9 = SECNamedCurves.getByName("secp256k1")!;
 * const domain = new ECDomainParameters(x9.getCurve(), x9.getG(), x9.getN(), x9.getH());
 * assert(domain.getG().multiply(domain.getN()).isInfinity());
 * ```
 */
export class ECDomainParameters {
  readonly #spec: ECParameterSpec;
  readonly #curve: PrimeCurve;

  /** Takes the numbers of other parameters. */
  constructor(parameters: ECDomainParameters | ECParameterSpec);
  /** Checks that the numbers make a sound group. The default cofactor is 1. */
  constructor(curve: ECCurve, g: ECPoint, n: bigint, h?: bigint | null, seed?: ByteArray | null);
  constructor(
    source: ECCurve | ECDomainParameters | ECParameterSpec,
    g?: ECPoint,
    n?: bigint,
    h?: bigint | null,
    seed?: ByteArray | null,
  ) {
    if (source instanceof ECDomainParameters) this.#spec = source.#spec;
    else if (source instanceof ECParameterSpec) this.#spec = source;
    else this.#spec = new ECParameterSpec(source, g!, n!, h ?? 1, seed);
    refusingWith(IllegalArgumentException, () => groupOf(this.#spec));
    this.#curve = primeCurveOf(this.#spec);
  }

  /** @internal The same numbers in the JDK's class. */
  [INTERNAL](): ECParameterSpec {
    return this.#spec;
  }

  /** The curve. */
  getCurve(): PrimeCurve {
    return this.#curve;
  }

  /** The generator. */
  getG(): ECPoint {
    return this.#spec.getG();
  }

  /** The order of the generator. */
  getN(): bigint {
    return this.#spec.getN();
  }

  /** The cofactor. */
  getH(): bigint {
    return this.#spec.getH();
  }

  /** A copy of the seed that the constructor was given, or null. */
  getSeed(): Bytes | null {
    return this.#spec.getSeed();
  }

  /** Whether `other` has the same numbers. */
  equals(other: unknown): boolean {
    return other instanceof ECDomainParameters && sameDomain(this.#spec, other.#spec);
  }
}
