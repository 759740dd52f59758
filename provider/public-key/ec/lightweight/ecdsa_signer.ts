import {
  checkBigInt,
  checkDigest,
  checkInstance,
  type DssPrivate,
  type DssPublic,
  dssSign,
  dssVerify,
  hedgedSource,
} from "@merlon/asymmetric";
import {
  type ByteArray,
  type CipherParameters,
  type Digest,
  IllegalStateException,
  type RandomSource,
} from "@merlon/core";
import { checkBytes, INTERNAL, notInitialised, splitRandom } from "@merlon/core/internal";
import { ecdsaPrivate, ecdsaPublic } from "../ecdsa.ts";
import { groupOf } from "../group.ts";
import { ecPrivateIn, ecPublicIn } from "./keys.ts";

/**
 * Makes an {@linkcode ECDSASigner} deterministic, as in RFC 6979.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const signer = new m.ECDSASigner(new m.HMacDSAKCalculator(new m.SHA256Digest()));
 * signer.init(true, new m.ECPrivateKeyParameters(7n, m.SECNamedCurves.getByName("secp256k1")!));
 * const hash = new Uint8Array(32);
 * assertEquals(signer.generateSignature(hash), signer.generateSignature(hash));
 * ```
 */
export class HMacDSAKCalculator {
  readonly #digest: Digest;

  /** Takes the digest of the HMAC. */
  constructor(digest: Digest) {
    this.#digest = checkDigest(digest);
  }

  /** @internal The digest. */
  [INTERNAL](): Digest {
    return this.#digest;
  }

  /** True. */
  isDeterministic(): boolean {
    return true;
  }
}

/**
 * ECDSA over a digest that the caller made, with the signature as two numbers.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const domain = m.SECNamedCurves.getByName("secp256k1")!;
 * const hash = m.MessageDigest.getInstance("SHA-256").digest(m.getBytes("pay 10"));
 * const signer = new m.ECDSASigner();
 * signer.init(true, new m.ECPrivateKeyParameters(7n, domain));
 * const [r, s] = signer.generateSignature(hash);
 * signer.init(false, new m.ECPublicKeyParameters(domain.getG().multiply(7n), domain));
 * assert(signer.verifySignature(hash, r, s));
 * ```
 */
export class ECDSASigner {
  readonly #digest: Digest | undefined;
  #key: DssPrivate | DssPublic | undefined;
  #random: RandomSource | null = null;

  /** Without a calculator, a nonce comes from the key, the digest and fresh randomness together. */
  constructor(calculator?: HMacDSAKCalculator) {
    if (calculator === undefined) return;
    this.#digest = checkInstance(calculator, HMacDSAKCalculator, "an HMacDSAKCalculator")
      [INTERNAL]();
  }

  /** Takes the private key to sign, alone or in a `ParametersWithRandom`; or the public key. */
  init(forSigning: boolean, parameters: CipherParameters): void {
    this.#key = undefined;
    const [key, domain] = forSigning ? ecPrivateIn(parameters) : ecPublicIn(parameters);
    const group = groupOf(domain);
    this.#random = splitRandom(parameters)[1];
    this.#key = "getD" in key ? ecdsaPrivate(group, key.getD()) : ecdsaPublic(group, key.getQ());
  }

  /** The order of the key's group. */
  getOrder(): bigint {
    return this.#started().order;
  }

  /** Signs a digest, and gives r and s. */
  generateSignature(hash: ByteArray): [bigint, bigint] {
    const key = this.#started();
    if (!("x" in key)) throw new IllegalStateException("Cannot sign: call init(true, key)");
    const source = this.#digest ? { digest: this.#digest } : hedgedSource(this.#random);
    const { r, s } = dssSign(key, checkBytes(hash, "the digest"), source);
    return [r, s];
  }

  /** Checks a signature of a digest. Numbers out of range give false. */
  verifySignature(hash: ByteArray, r: bigint, s: bigint): boolean {
    const key = this.#started();
    if ("x" in key) throw new IllegalStateException("Cannot verify: call init(false, key)");
    const pair = { r: checkBigInt(r, "r"), s: checkBigInt(s, "s") };
    return dssVerify(key, checkBytes(hash, "the digest"), pair);
  }

  #started(): DssPrivate | DssPublic {
    if (this.#key) return this.#key;
    throw notInitialised("ECDSASigner");
  }
}
