import { keyIn, Signer, type Signing, type Verifying, WholeMessage } from "@merlon/asymmetric";
import type { CipherParameters } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import { ED25519 } from "../curves.ts";
import { edBackend, edSign, edVerify } from "../eddsa.ts";
import { Ed25519PrivateKeyParameters, Ed25519PublicKeyParameters, pointOf } from "./keys.ts";

/**
 * Ed25519 signatures. It keeps the whole message. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { Ed25519PrivateKeyParameters, Ed25519Signer, SecureRandom } from "@merlon/merlon";
 *
 * const key = new Ed25519PrivateKeyParameters(new SecureRandom());
 * const signer = new Ed25519Signer();
 * signer.init(true, key);
 * signer.update(10);
 * const signature = signer.generateSignature();
 * signer.init(false, key.generatePublicKey());
 * signer.update(10);
 * assert(signer.verifySignature(signature));
 * ```
 */
export class Ed25519Signer extends Signer {
  /** See {@linkcode Signer.bind}. */
  protected bind(forSigning: boolean, parameters: CipherParameters): Signing | Verifying {
    const message = new WholeMessage();
    const bound = { message, backend: () => edBackend(ED25519, {}, !forSigning) };
    if (forSigning) {
      const key = keyIn(parameters, Ed25519PrivateKeyParameters, "an Ed25519PrivateKeyParameters");
      return { ...bound, sign: () => edSign(ED25519, key[INTERNAL](), message.finish()) };
    }
    const key = keyIn(parameters, Ed25519PublicKeyParameters, "an Ed25519PublicKeyParameters");
    return { ...bound, verify: (signature) => edVerify(pointOf(key), message.finish(), signature) };
  }
}
