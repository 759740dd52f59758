import {
  EC_OID,
  EncodedPrivateKey,
  EncodedPublicKey,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { byteLength, der, toBytes } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";
import type { ECPoint } from "./point.ts";
import { writeDomain } from "./domain.ts";
import { groupOf } from "./group.ts";
import { primeCurveOf } from "./lightweight/curves.ts";
import { matchCurve } from "./named_curves.ts";
import { type ECParameterSpec, pointOn } from "./specs.ts";

/**
 * An elliptic-curve public key, from `KeyFactory`, `KeyPairGenerator` or `readPublicKey`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECGenParameterSpec, KeyPairGenerator } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("EC");
 * generator.initialize(new ECGenParameterSpec("P-384"));
 * assertEquals(String(generator.generateKeyPair().getPublic()), "EC public key, secp384r1");
 * ```
 */
export class ECPublicKey extends EncodedPublicKey {
  readonly #point: ECPoint;
  readonly #domain: ECParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(point: ECPoint, domain: ECParameterSpec, algorithm = "EC") {
    const identifier = der.algorithm(EC_OID, writeDomain(domain));
    super(algorithm, writePublicKeyInfo(identifier, groupOf(domain).encode(point)));
    this.#point = point;
    this.#domain = domain;
  }

  /** The public point. */
  getW(): ECPoint {
    return this.#point;
  }

  /** The public point, to compute with or to encode. */
  getQ(): ECPoint {
    return pointOn(this.getParameters(), this.#point);
  }

  /** The domain parameters, with a curve to compute on. */
  getParameters(): ECParameterSpec {
    primeCurveOf(this.#domain);
    return this.#domain;
  }

  /** The domain parameters. */
  getParams(): ECParameterSpec {
    return this.#domain;
  }

  /** Names the algorithm and the curve. */
  override toString(): string {
    return `${super.toString()}, ${matchCurve(this.#domain)?.names[0] ?? "unnamed curve"}`;
  }
}

/** An elliptic-curve private key. */
export class ECPrivateKey extends EncodedPrivateKey<bigint> {
  readonly #domain: ECParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(scalar: bigint, domain: ECParameterSpec, encoded: Uint8Array, algorithm = "EC") {
    super(algorithm, encoded, scalar);
    this.#domain = domain;
  }

  /** The private value. */
  getS(): bigint {
    return this.secret;
  }

  /** Bouncy Castle's name for {@linkcode getS}. */
  getD(): bigint {
    return this.secret;
  }

  /** The domain parameters, with a curve to compute on. */
  getParameters(): ECParameterSpec {
    primeCurveOf(this.#domain);
    return this.#domain;
  }

  /** The domain parameters. */
  getParams(): ECParameterSpec {
    return this.#domain;
  }
}

/** The fields of `ECPrivateKey` (RFC 5915) that are optional. */
export interface PrivateKeyExtras {
  /** Whether to repeat the domain parameters inside the key. */
  readonly repeatsDomain: boolean;
  /** The public point, encoded. */
  readonly publicPoint?: Uint8Array;
}

/** Writes a private key in PKCS #8. */
export function writePrivateKey(
  scalar: bigint,
  domain: ECParameterSpec,
  { repeatsDomain, publicPoint }: PrivateKeyExtras,
): Bytes {
  const parameters = writeDomain(domain);
  const key = der.sequence(
    der.integer(1),
    der.octets(toBytes(scalar, byteLength(domain.getOrder()))),
    repeatsDomain ? der.explicit(0, parameters) : undefined,
    publicPoint && der.explicit(1, der.bits(publicPoint)),
  );
  return writePrivateKeyInfo(der.algorithm(EC_OID, parameters), key);
}
