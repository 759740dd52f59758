import {
  type Backend,
  type ByteArray,
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type RandomSource,
  SignatureException,
} from "@merlon/core";
import { checkByte, describeType, outputRange, unshared } from "@merlon/core/internal";
import { type AlgorithmParameters, parametersOf } from "./algorithm_parameters.ts";
import { checkSpec, jceInput, valueAndRandom } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { checkKey, type Key, type PublicKey } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { SignatureSpi } from "./signature_spi.ts";

/** What {@linkcode Signature.initVerify} needs of a certificate. */
export interface SignerCertificate {
  /** The subject's key. */
  getPublicKey(): PublicKey;
  /** The identifiers of the extensions that are marked critical. */
  getCriticalExtensionOIDs?(): Iterable<string> | null;
  /** The bits of the key usage extension. The first is digitalSignature. */
  getKeyUsage?(): readonly boolean[] | null;
}

const KEY_USAGE_OID = "2.5.29.15";

/** Some private keys have a `getPublicKey` too, and are no certificates. */
function isCertificate(value: Key | SignerCertificate): value is SignerCertificate {
  return typeof (value as SignerCertificate)?.getPublicKey === "function" &&
    !("getFormat" in value);
}

/** Like Java, it heeds the key usage only where that is marked critical. */
function signerKeyOf(certificate: SignerCertificate): PublicKey {
  const isCritical = [...certificate.getCriticalExtensionOIDs?.() ?? []].includes(KEY_USAGE_OID);
  const usage = isCritical ? certificate.getKeyUsage?.() : null;
  if (!usage || usage[0]) return certificate.getPublicKey();
  throw new InvalidKeyException(
    "Cannot verify with a certificate whose key usage lacks digitalSignature: pass the signer's certificate",
  );
}

/**
 * Makes and checks digital signatures by JCE name.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { KeyPairGenerator, Signature } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("EC").generateKeyPair();
 * const message = new TextEncoder().encode("pay 10");
 * const signature = Signature.getInstance("SHA256withECDSA");
 * signature.initSign(pair.getPrivate());
 * signature.update(message);
 * const signed = signature.sign();
 *
 * signature.initVerify(pair.getPublic());
 * signature.update(message);
 * assert(signature.verify(signed));
 * ```
 */
export class Signature extends Facade<SignatureSpi> {
  #purpose: "sign" | "verify" | undefined;

  /** Makes a signer or verifier. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): Signature {
    return new Signature(select("Signature", algorithm, provider));
  }

  /** Starts to sign. `random` goes into salts and nonces, but never decides a nonce alone. */
  initSign(privateKey: Key, random?: RandomSource | null): void {
    const source = random == null ? null : valueAndRandom(undefined, random)[1];
    this.#purpose = undefined;
    this.selection.settle((spi) =>
      spi.engineInitSign(checkKey(privateKey, "readPrivateKey(file)"), source)
    );
    this.#purpose = "sign";
  }

  /** Starts to verify, with a public key or a certificate. It does not verify the certificate. */
  initVerify(signer: Key | SignerCertificate): void {
    this.#purpose = undefined;
    const key = checkKey(
      isCertificate(signer) ? signerKeyOf(signer) : signer,
      "readPublicKey(file)",
    );
    this.selection.settle((spi) => spi.engineInitVerify(key));
    this.#purpose = "verify";
  }

  /** Sets parameters, such as a `PSSParameterSpec`: before or after `init`, but not in a message. */
  setParameter(parameters: AlgorithmParameterSpec): void {
    const spec = checkSpec(parameters);
    this.selection.settle((spi) => {
      if (spec && spi.engineSetParameter) return spi.engineSetParameter(spec);
      if (!spec && !spi.engineSetParameter) return;
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(spec)} with ${this.getAlgorithm()}: ${
          spec ? "it takes no parameters" : "pass a specification"
        }`,
      );
    });
  }

  /** The parameters in use, or null if there are none. */
  getParameters(): AlgorithmParameters | null {
    const reported = this.selection.spi.engineGetParameters?.();
    return reported ? parametersOf(reported.algorithm, reported.spec) : null;
  }

  /** Adds one byte, or a range of bytes. */
  update(input: number | ByteArray, inputOffset?: number, length?: number): void {
    this.#started(this.#purpose ?? "update").engineUpdate(
      typeof input === "number"
        ? Uint8Array.of(checkByte(input))
        : jceInput(input, inputOffset, length),
    );
  }

  /** Returns the signature of the message, and starts a new message. */
  sign(): Bytes;
  /** Writes the signature within `length` bytes, starts a new message, and returns its length. */
  sign(output: ByteArray, outputOffset: number, length?: number): number;
  sign(output?: ByteArray, outputOffset?: number, length?: number): Bytes | number {
    const spi = this.#started("sign");
    if (output === undefined) return spi.engineSign();
    if (outputOffset === undefined) {
      throw new SignatureException(
        "Cannot take a message in sign: pass it to update, and then call sign()",
      );
    }
    const room = jceInput(output, outputOffset, length);
    const signature = spi.engineSign();
    outputRange(room, 0, signature.length, SignatureException).set(signature);
    return signature.length;
  }

  /**
   * Whether `signature` is the signer's for the message. It then starts a new message. As in Java,
   * a signature that is malformed gives false or a `SignatureException`.
   */
  verify(signature: ByteArray, offset?: number, length?: number): boolean {
    return this.#started("verify").engineVerify(unshared(jceInput(signature, offset, length)));
  }

  /** The back end that does the arithmetic of the key. */
  getBackend(): Backend {
    return this.#started(this.#purpose ?? "tell the back end").engineGetBackend?.() ?? "js";
  }

  /** Lets go of the key and the message. It needs a new `init` before further use. */
  destroy(): void {
    this.#purpose = undefined;
    this.selection.spi.engineDestroy?.();
  }

  /** Names the algorithm and the state. */
  override toString(): string {
    const state = { sign: "initialized for signing", verify: "initialized for verifying" };
    return `Signature object: ${this.getAlgorithm()}<${
      this.#purpose ? state[this.#purpose] : "not initialized"
    }>`;
  }

  #started(action: string): SignatureSpi {
    if (action === this.#purpose) return this.selection.spi;
    const needed = { sign: "initSign", verify: "initVerify" }[action] ?? "initSign or initVerify";
    throw new SignatureException(
      `Cannot ${action} with ${this.getAlgorithm()} yet: call ${needed} first`,
    );
  }
}
