import {
  EncodedPrivateKey,
  EncodedPublicKey,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { der } from "@merlon/encodings/der";
import { ELGAMAL_OID, writeGroup } from "./group.ts";
import type { ElGamalParameterSpec } from "./specs.ts";

function identifier(group: ElGamalParameterSpec): Uint8Array {
  return der.algorithm(ELGAMAL_OID, writeGroup(group));
}

/**
 * An ElGamal public key, from `KeyFactory`, `KeyPairGenerator` or `readPublicKey`.
 *
 * Grade: legacy with a padding, broken without.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, KeyPairGenerator } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ElGamal").generateKeyPair();
 * const cipher = Cipher.getInstance("ElGamal/NONE/OAEPPadding");
 * cipher.init(Cipher.ENCRYPT_MODE, pair.getPublic());
 * const sealed = cipher.doFinal(Uint8Array.of(1, 2, 3));
 * cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate());
 * assertEquals([sealed.length, ...cipher.doFinal(sealed)], [512, 1, 2, 3]);
 * ```
 */
export class ElGamalPublicKey extends EncodedPublicKey {
  readonly #y: bigint;
  readonly #group: ElGamalParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(y: bigint, group: ElGamalParameterSpec) {
    super("ElGamal", writePublicKeyInfo(identifier(group), der.integer(y)));
    this.#y = y;
    this.#group = group;
  }

  /** g to the power x. */
  getY(): bigint {
    return this.#y;
  }

  /** The group. */
  getParameters(): ElGamalParameterSpec {
    return this.#group;
  }

  /** The group, under the name that Java's `DHKey` has for it. */
  getParams(): ElGamalParameterSpec {
    return this.#group;
  }
}

/** An ElGamal private key. */
export class ElGamalPrivateKey extends EncodedPrivateKey<bigint> {
  readonly #group: ElGamalParameterSpec;

  /** Use `KeyFactory`, which checks the numbers. */
  constructor(x: bigint, group: ElGamalParameterSpec) {
    super("ElGamal", writePrivateKeyInfo(identifier(group), der.integer(x)), x);
    this.#group = group;
  }

  /** The private exponent. */
  getX(): bigint {
    return this.secret;
  }

  /** The group. */
  getParameters(): ElGamalParameterSpec {
    return this.#group;
  }

  /** The group, under the name that Java's `DHKey` has for it. */
  getParams(): ElGamalParameterSpec {
    return this.#group;
  }
}
