import {
  type Backend,
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  type RandomSource,
  ShortBufferException,
} from "@merlon/core";
import { describeType, notInitialised, outputRange } from "@merlon/core/internal";
import { checkSpec, valueAndRandom } from "./arguments.ts";
import { Facade } from "./facade.ts";
import type { KeyAgreementSpi } from "./key_agreement_spi.ts";
import { checkKey, type Key, type PublicKey, type SecretKey } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/**
 * Agrees on a secret with the owner of another key pair, by JCE name. The secret is not uniform:
 * pass it through a KDF before using it as a key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyAgreement, type KeyPair, KeyPairGenerator } from "@merlon/merlon";
 *
 * function secretOf(ours: KeyPair, theirs: KeyPair) {
 *   const agreement = KeyAgreement.getInstance("ECDH");
 *   agreement.init(ours.getPrivate());
 *   agreement.doPhase(theirs.getPublic(), true);
 *   return agreement.generateSecret();
 * }
 * const generator = KeyPairGenerator.getInstance("EC");
 * const [alice, bob] = [generator.generateKeyPair(), generator.generateKeyPair()];
 * assertEquals(secretOf(alice, bob), secretOf(bob, alice));
 * ```
 */
export class KeyAgreement extends Facade<KeyAgreementSpi> {
  #initialised = false;

  /** Makes an agreement. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyAgreement {
    return new KeyAgreement(select("KeyAgreement", algorithm, provider));
  }

  /** Sets our private key; optionally with parameters, a source of randomness, or both. */
  init(
    privateKey: Key,
    parameters?: AlgorithmParameterSpec | RandomSource | null,
    random?: RandomSource | null,
  ): void {
    const [spec, source] = valueAndRandom(parameters, random);
    this.#initialised = false;
    this.selection.settle((spi) =>
      spi.engineInit(checkKey(privateKey, "readPrivateKey(file)"), checkSpec(spec), source)
    );
    this.#initialised = true;
  }

  /**
   * Checks and takes the other party's key. With more than two parties, which DH allows, each
   * phase before the last returns the key to pass on.
   */
  doPhase(publicKey: Key, lastPhase: boolean): PublicKey | null {
    if (typeof lastPhase !== "boolean") {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(lastPhase)} as lastPhase: pass true for two parties`,
      );
    }
    return this.#started().engineDoPhase(checkKey(publicKey, "readPublicKey(bytes)"), lastPhase);
  }

  /** Returns the secret at its full length, leading zeros included. */
  generateSecret(): Bytes;
  /** Writes the secret, and returns its length. */
  generateSecret(output: ByteArray, outputOffset: number): number;
  /** Returns the secret as a key. BC cuts it to the size of `algorithm`'s keys, with no KDF. */
  generateSecret(algorithm: string): SecretKey;
  generateSecret(target?: ByteArray | string, outputOffset?: number): Bytes | number | SecretKey {
    const spi = this.#started();
    if (target === undefined) return spi.engineGenerateSecret();
    if (typeof target === "string") return spi.engineGenerateSecretKey(target);
    const room = outputRange(target, outputOffset, spi.engineGetSecretSize(), ShortBufferException);
    const secret = spi.engineGenerateSecret();
    room.set(secret);
    return secret.fill(0).length;
  }

  /** The back end in use. */
  getBackend(): Backend {
    return this.#started().engineGetBackend?.() ?? "js";
  }

  /** Lets go of the key and wipes the secret. It needs a new `init` before further use. */
  destroy(): void {
    this.#initialised = false;
    this.selection.spi.engineDestroy?.();
  }

  #started(): KeyAgreementSpi {
    if (!this.#initialised) throw notInitialised(`The key agreement ${this.getAlgorithm()}`);
    return this.selection.spi;
  }
}
