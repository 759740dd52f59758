import {
  type Backend,
  type Bytes,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from "@merlon/core";
import { copyOf, describeType } from "@merlon/core/internal";
import { setOddParity } from "@merlon/des-keys/internal";
import {
  type AlgorithmParameterSpec,
  type Key,
  type KeyAgreementSpi,
  type PublicKey,
  type SecretKey,
  SecretKeySpec,
} from "@merlon/jce";
import type { ProviderName } from "./scheme_signature.ts";

/** A key agreement under one private key. */
export interface Agreeing {
  /** The length of a secret in bytes. */
  readonly secretSize: number;
  /** The secret shared with `peer`. A key that does not suit is an `InvalidKeyException`. */
  agree(peer: Key): Bytes;
  /** A secret as the key to pass on, if the scheme is for more than two parties. */
  intermediate?(secret: Uint8Array): PublicKey;
  /** Whether `spec` states the key's own parameters, which are the only ones that it takes. */
  matches?(spec: AlgorithmParameterSpec): boolean;
  /** Whether TLS drops the leading zeros of its secrets. */
  readonly trimsForTls?: boolean;
  /** The back end in use. */
  backend(): Backend;
  /** Wipes any copy of the key. */
  destroy?(): void;
}

/** The bytes of the secret that BC takes for a key. For other algorithms it takes all. */
const BC_KEY_SIZES: Readonly<Record<string, number>> = {
  AES: 32,
  BLOWFISH: 16,
  DES: 8,
  DESEDE: 24,
};

/** The life cycle that all key agreements share. */
export class SchemeAgreement implements KeyAgreementSpi {
  readonly #name: string;
  readonly #isBc: boolean;
  readonly #bind: (key: Key) => Agreeing;
  #bound: Agreeing | undefined;
  #secret: Uint8Array | undefined;

  /** `bind` checks a private key and binds it. */
  constructor(name: string, provider: ProviderName, bind: (key: Key) => Agreeing) {
    this.#name = name;
    this.#isBc = provider === "BC";
    this.#bind = bind;
  }

  /** Binds our private key. */
  engineInit(key: Key, parameters: AlgorithmParameterSpec | null): void {
    this.engineDestroy();
    this.#bound = this.#bind(key);
    if (parameters === null || this.#bound.matches?.(parameters)) return;
    this.engineDestroy();
    throw new InvalidAlgorithmParameterException(
      `Cannot use ${describeType(parameters)} with this ${this.#name} key: pass only the key`,
    );
  }

  /** Takes another party's key. A key that is refused leaves no earlier secret behind. */
  engineDoPhase(key: Key, lastPhase: boolean): PublicKey | null {
    const bound = this.#bound!;
    this.#wipe();
    if (!lastPhase && !bound.intermediate) {
      throw new IllegalStateException(
        `Cannot run ${this.#name} among more than two parties: pass true as lastPhase`,
      );
    }
    const secret = bound.agree(key);
    if (!lastPhase) return bound.intermediate!(secret);
    this.#secret = secret;
    return null;
  }

  /** The length of the secret in bytes. */
  engineGetSecretSize(): number {
    return this.#bound!.secretSize;
  }

  /** The secret. SunJCE gives it once, and BC until the next phase. */
  engineGenerateSecret(): Bytes {
    if (!this.#secret) {
      throw new IllegalStateException(
        `Cannot give the secret of ${this.#name} yet: call doPhase(theirPublicKey, true) first`,
      );
    }
    const secret = copyOf(this.#secret);
    if (!this.#isBc) this.#wipe();
    return secret;
  }

  /** The secret as a key, with no KDF. */
  engineGenerateSecretKey(request: string): SecretKey {
    const { algorithm, size } = this.#keyFor(request);
    const secret = this.engineGenerateSecret();
    const trims = this.#bound!.trimsForTls && /^TlsPremasterSecret$/i.test(algorithm);
    const key = secret.subarray(trims ? secret.findIndex((byte) => byte !== 0) : 0, size);
    if (/^DES$/i.test(algorithm)) setOddParity(key);
    try {
      return new SecretKeySpec(key, algorithm);
    } finally {
      secret.fill(0);
    }
  }

  /** The back end in use. */
  engineGetBackend(): Backend {
    return this.#bound!.backend();
  }

  /** Lets go of the key, and wipes the secret. */
  engineDestroy(): void {
    this.#wipe();
    this.#bound?.destroy?.();
    this.#bound = undefined;
  }

  /** The algorithm and size of the key that `request` asks for. BC takes a size: "AES[128]". */
  #keyFor(request: string): { algorithm: string; size: number } {
    const { secretSize } = this.#bound!;
    if (/^(TlsPremasterSecret|Generic)$/i.test(request)) {
      return { algorithm: request, size: secretSize };
    }
    const [, algorithm, bits] = /^([A-Za-z][^[]*)(?:\[([1-9]\d*)\])?$/.exec(request) ?? [];
    if (!this.#isBc || !algorithm || Number(bits ?? 0) % 8 !== 0) {
      throw new NoSuchAlgorithmException(
        `Cannot make a key for "${request}" from ${this.#name}: pass generateSecret() through a KDF, or ask the provider "BC" for a name such as "AES" or "AES[128]"`,
      );
    }
    const size = bits ? Number(bits) / 8 : BC_KEY_SIZES[algorithm.toUpperCase()] ?? secretSize;
    if (size <= secretSize) return { algorithm, size };
    throw new InvalidKeyException(
      `Cannot make a ${size}-byte key from a ${secretSize}-byte secret: ask for a shorter one, as in "AES[128]"`,
    );
  }

  #wipe(): void {
    this.#secret?.fill(0);
    this.#secret = undefined;
  }
}
