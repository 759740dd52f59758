import {
  EncodedPrivateKey,
  EncodedPublicKey,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { bitLength, der } from "@merlon/encodings/der";
import { DSA_OID, writeGroup } from "./group.ts";
import type { DSAParameterSpec } from "./specs.ts";

function identifier(group: DSAParameterSpec): Uint8Array {
  return der.algorithm(DSA_OID, writeGroup(group));
}

/** A DSA public key, from `KeyFactory`, `KeyPairGenerator` or `readPublicKey`. Grade: legacy. */
export class DSAPublicKey extends EncodedPublicKey {
  readonly #y: bigint;
  readonly #group: DSAParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(y: bigint, group: DSAParameterSpec) {
    super("DSA", writePublicKeyInfo(identifier(group), der.integer(y)));
    this.#y = y;
    this.#group = group;
  }

  /** g to the power x. */
  getY(): bigint {
    return this.#y;
  }

  /** The group. */
  getParams(): DSAParameterSpec {
    return this.#group;
  }

  /** Names the algorithm and the size. */
  override toString(): string {
    return `${super.toString()}, ${bitLength(this.#group.getP())} bits`;
  }
}

/** A DSA private key. */
export class DSAPrivateKey extends EncodedPrivateKey<bigint> {
  readonly #group: DSAParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(x: bigint, group: DSAParameterSpec) {
    super("DSA", writePrivateKeyInfo(identifier(group), der.integer(x)), x);
    this.#group = group;
  }

  /** The private value. */
  getX(): bigint {
    return this.secret;
  }

  /** The group. */
  getParams(): DSAParameterSpec {
    return this.#group;
  }
}
