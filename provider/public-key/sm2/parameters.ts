import {
  type ByteArray,
  type Bytes,
  type CipherParameters,
  IllegalArgumentException,
} from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";

/** The signed data has the length of the ID in bits, in two bytes. */
const MAX_ID_SIZE = 8191;

function copyOfId(id: ByteArray): Bytes {
  const bytes = checkBytes(id, "the user ID");
  if (bytes.length <= MAX_ID_SIZE) return copyOf(bytes);
  throw new IllegalArgumentException(
    `Cannot use a user ID of ${bytes.length} bytes: use at most ${MAX_ID_SIZE}`,
  );
}

/**
 * The signer's user ID, for `SM3withSM2`. Without it, the ID is the text "1234567812345678".
 *
 * @example
 * ```ts
 * import { assertFalse } from "@std/assert";
 * import { getBytes, KeyPairGenerator, Signature, SM2ParameterSpec } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("SM2").generateKeyPair();
 * const signer = Signature.getInstance("SM3withSM2");
 * signer.setParameter(new SM2ParameterSpec(getBytes("alice@example.com")));
 * signer.initSign(pair.getPrivate());
 *
 * const withoutId = Signature.getInstance("SM3withSM2");
 * withoutId.initVerify(pair.getPublic());
 * assertFalse(withoutId.verify(signer.sign()));
 * ```
 */
export class SM2ParameterSpec {
  readonly #id: Uint8Array;

  /** Copies the ID, of up to 8,191 bytes. */
  constructor(id: ByteArray) {
    this.#id = copyOfId(id);
  }

  /** A copy of the ID. */
  getID(): Bytes {
    return copyOf(this.#id);
  }
}

/**
 * A key, alone or in a `ParametersWithRandom`, and the signer's user ID, for `SM2Signer`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECPrivateKeyParameters, GMNamedCurves, ParametersWithID } from "@merlon/merlon";
 *
 * const key = new ECPrivateKeyParameters(7n, GMNamedCurves.getByName("sm2p256v1")!);
 * assertEquals(new ParametersWithID(key, Uint8Array.of(1, 2)).getID().toHex(), "0102");
 * ```
 */
export class ParametersWithID {
  readonly #parameters: CipherParameters;
  readonly #id: Uint8Array;

  /** Copies the ID, of up to 8,191 bytes. */
  constructor(parameters: CipherParameters, id: ByteArray) {
    this.#parameters = parameters;
    this.#id = copyOfId(id);
  }

  /** The wrapped parameters. */
  getParameters(): CipherParameters {
    return this.#parameters;
  }

  /** A copy of the ID. */
  getID(): Bytes {
    return copyOf(this.#id);
  }
}
