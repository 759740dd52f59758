import {
  EncodedPrivateKey,
  EncodedPublicKey,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { bitLength, der } from "@merlon/encodings/der";
import type { DHParameterSpec } from "../specs.ts";
import { DH_OID, writeDhGroup } from "./group.ts";

function identifier(group: DHParameterSpec): Uint8Array {
  return der.algorithm(DH_OID, writeDhGroup(group));
}

/** A Diffie–Hellman public key, from `KeyFactory`, `KeyPairGenerator` or `readPublicKey`. */
export class DHPublicKey extends EncodedPublicKey {
  readonly #y: bigint;
  readonly #group: DHParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(y: bigint, group: DHParameterSpec, encoded?: Uint8Array) {
    super("DH", encoded ?? writePublicKeyInfo(identifier(group), der.integer(y)));
    this.#y = y;
    this.#group = group;
  }

  /** g to the power x. */
  getY(): bigint {
    return this.#y;
  }

  /** The group. */
  getParams(): DHParameterSpec {
    return this.#group;
  }

  /** Names the algorithm and the size. */
  override toString(): string {
    return `${super.toString()}, ${bitLength(this.#group.getP())} bits`;
  }
}

/** A Diffie–Hellman private key. */
export class DHPrivateKey extends EncodedPrivateKey<bigint> {
  readonly #group: DHParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(x: bigint, group: DHParameterSpec, encoded?: Uint8Array) {
    super("DH", encoded ?? writePrivateKeyInfo(identifier(group), der.integer(x)), x);
    this.#group = group;
  }

  /** The private exponent. */
  getX(): bigint {
    return this.secret;
  }

  /** The group. */
  getParams(): DHParameterSpec {
    return this.#group;
  }
}
