import {
  checkDigest,
  checkInstance,
  DSAEncoding,
  Signer,
  type Signing,
  StandardDSAEncoding,
  type Verifying,
} from "@merlon/asymmetric";
import { type CipherParameters, type Digest, IllegalArgumentException } from "@merlon/core";
import { INTERNAL, splitRandom } from "@merlon/core/internal";
import { SM3Digest } from "@merlon/digests";
import { ecPrivateIn, ecPublicIn } from "@merlon/ec/internal";
import { ParametersWithID } from "./parameters.ts";
import { sm2Signing, sm2Verifying } from "./signature.ts";

/**
 * SM2 signatures. `init` takes an EC key, which may be in a `ParametersWithRandom`, and that in a
 * `ParametersWithID`. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const domain = m.GMNamedCurves.getByName("sm2p256v1")!;
 * const signer = new m.SM2Signer(m.PlainDSAEncoding.INSTANCE); // r ‖ s, as in sm-crypto
 * signer.init(true, new m.ECPrivateKeyParameters(7n, domain));
 * signer.update(m.getBytes("pay 10"));
 * const signature = signer.generateSignature();
 *
 * signer.init(false, new m.ECPublicKeyParameters(domain.getG().multiply(7n), domain));
 * signer.update(m.getBytes("pay 10"));
 * assert(signature.length === 64 && signer.verifySignature(signature));
 * ```
 */
export class SM2Signer extends Signer {
  readonly #encoding: DSAEncoding;
  readonly #digest: Digest;

  /** Writes DER. The default digest is SM3. */
  constructor(digest?: Digest);
  /** The default digest is SM3. */
  constructor(encoding: DSAEncoding, digest?: Digest);
  constructor(first?: DSAEncoding | Digest, second?: Digest) {
    super();
    const hasEncoding = first instanceof DSAEncoding || second !== undefined;
    const [encoding, digest] = hasEncoding
      ? [first, second]
      : [StandardDSAEncoding.INSTANCE, first];
    this.#encoding = checkInstance(encoding, DSAEncoding, "a DSAEncoding");
    this.#digest = checkDigest(digest ?? new SM3Digest());
  }

  /** See {@linkcode Signer.bind}. */
  protected bind(forSigning: boolean, parameters: CipherParameters): Signing | Verifying {
    const [inner, id] = parameters instanceof ParametersWithID
      ? [parameters.getParameters(), parameters.getID()]
      : [parameters];
    const settings = { id, digest: this.#digest, encoding: this.#encoding[INTERNAL]() };
    this.#digest.reset();
    if (!forSigning) {
      const [key, domain] = ecPublicIn(inner);
      return sm2Verifying({ ...settings, domain }, key.getQ());
    }
    const [key, domain] = ecPrivateIn(inner);
    const signer = { key, d: key.getD(), random: splitRandom(inner)[1] };
    return sm2Signing({ ...settings, domain }, signer, IllegalArgumentException);
  }
}
