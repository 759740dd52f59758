import {
  checkDigest,
  HashedMessage,
  Signer,
  type Signing,
  type Verifying,
} from "@merlon/asymmetric";
import { type CipherParameters, type Digest, IllegalArgumentException } from "@merlon/core";
import { allDigests, findDigest, type HashRow } from "@merlon/symmetric/digests";
import { leastBlockSize } from "../pkcs1_encoding.ts";
import { pkcs1Sign, pkcs1Verify } from "../pkcs1_signature.ts";
import { rsaIn } from "./keys.ts";

/**
 * RSA signatures in PKCS #1 v1.5, the same as those of "SHA256withRSA" and its kin.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const generator = new m.RSAKeyPairGenerator();
 * generator.init(new m.RSAKeyGenerationParameters(65537n, null, 640, 80)); // In earnest, 2048.
 * const pair = generator.generateKeyPair();
 * const signer = new m.RSADigestSigner(new m.SHA256Digest());
 * signer.init(true, pair.getPrivate());
 * const signature = signer.generateSignature();
 * signer.init(false, pair.getPublic());
 * assert(signer.verifySignature(signature));
 * ```
 */
export class RSADigestSigner extends Signer {
  readonly #message: HashedMessage;
  readonly #hash: HashRow;

  /** An object identifier, if given, must be the digest's own. */
  constructor(digest: Digest, oid?: { getId(): string }) {
    super();
    this.#message = new HashedMessage(checkDigest(digest));
    const name = digest.getAlgorithmName();
    const hash = findDigest(allDigests(), name);
    if (!hash?.oid || (oid !== undefined && oid?.getId?.() !== hash.oid)) {
      throw new IllegalArgumentException(
        `Cannot sign ${name} with RSA: use a digest such as SHA-256, under its own identifier`,
      );
    }
    this.#hash = hash;
  }

  /** Such as "SHA-256withRSA". */
  getAlgorithmName(): string {
    return `${this.#hash.name}withRSA`;
  }

  /** See {@linkcode Signer.bind}. */
  protected bind(forSigning: boolean, parameters: CipherParameters): Signing | Verifying {
    const rsa = rsaIn(parameters);
    const hash = this.#hash;
    const message = this.#message;
    const least = leastBlockSize(hash);
    if (rsa.isPrivate !== forSigning || rsa.blockSize < least) {
      throw new IllegalArgumentException(
        `Cannot use that key with ${this.getAlgorithmName()}: pass a ${
          forSigning ? "private" : "public"
        } one of ${8 * least} bits or more`,
      );
    }
    const bound = { message, backend: () => rsa.backend() };
    return forSigning
      ? { ...bound, sign: () => pkcs1Sign(rsa, hash, message.finish()) }
      : { ...bound, verify: (signature) => pkcs1Verify(rsa, hash, message.finish(), signature) };
  }
}
