import {
  type Backend,
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  ProviderException,
  type RandomSource,
  SignatureException,
} from "@merlon/core";
import type { AlgorithmParameterSpec, Key, SignatureSpi } from "@merlon/jce";
import type { SignedMessage } from "./signed_message.ts";

/** The provider whose defaults and rules apply. */
export type ProviderName = "SunJCE" | "BC";

/** A scheme under one key. */
export interface BoundScheme {
  /** Where the message goes. */
  readonly message: SignedMessage;
  /** The back end that does the arithmetic. */
  backend(): Backend;
  /** Wipes any copy of the key. */
  destroy?(): void;
}

/** A scheme under a private key. */
export interface Signing extends BoundScheme {
  /** Signs the message. */
  sign(): Bytes;
}

/** A scheme under a public key. */
export interface Verifying extends BoundScheme {
  /** Checks a signature of the message. */
  verify(signature: Uint8Array): boolean;
}

/** A signature scheme as one provider has it. A key that does not suit is an `InvalidKeyException`. */
export interface SignatureScheme<Settings = never> {
  /** Checks a specification, and gives what it comes to. Without it, the scheme takes none. */
  accept?(spec: AlgorithmParameterSpec): Settings;
  /** The parameters for `Signature.getParameters`. */
  report?(settings?: Settings): { algorithm: string; spec: AlgorithmParameterSpec } | null;
  /** Binds a private key. `random` is null if the caller gave none. */
  signing(key: Key, random: RandomSource | null, settings?: Settings): Signing;
  /** Binds a public key. */
  verifying(key: Key, settings?: Settings): Verifying;
}

/** The error for a signature that has not the form of its scheme's. */
export function malformedSignature(reason: string): SignatureException {
  return new SignatureException(`Cannot read the signature: ${reason}`);
}

/** Whether a signature has `size` bytes. Where not, SunJCE throws, and BC only answers false. */
export function hasSize(signature: Uint8Array, size: number, provider: ProviderName): boolean {
  if (signature.length === size || provider === "BC") return signature.length === size;
  throw malformedSignature(`it has ${signature.length} bytes, and this key's have ${size}`);
}

/** The life cycle that all signature schemes share. */
export class SchemeSignature<Settings> implements SignatureSpi {
  /** Takes parameters, if the scheme has any. A key that is already set is bound to them anew. */
  readonly engineSetParameter: SignatureSpi["engineSetParameter"];
  readonly #scheme: SignatureScheme<Settings>;
  #settings: Settings | undefined;
  #bind: ((settings?: Settings) => Signing | Verifying) | undefined;
  #bound: Signing | Verifying | undefined;
  #inMessage = false;

  /** Makes the service of `scheme`. */
  constructor(scheme: SignatureScheme<Settings>) {
    this.#scheme = scheme;
    this.engineSetParameter = scheme.accept && ((spec) => this.#change(scheme.accept!(spec)));
  }

  /** Binds a private key. */
  engineInitSign(key: Key, random: RandomSource | null): void {
    this.engineDestroy();
    this.#start((settings) => this.#scheme.signing(key, random, settings), this.#settings);
  }

  /** Binds a public key. */
  engineInitVerify(key: Key): void {
    this.engineDestroy();
    this.#start((settings) => this.#scheme.verifying(key, settings), this.#settings);
  }

  /** Adds bytes. */
  engineUpdate(input: Uint8Array): void {
    this.#bound!.message.update(input);
    this.#inMessage ||= input.length > 0;
  }

  /** Signs the message, and resets. */
  engineSign(): Bytes {
    try {
      return (this.#bound as Signing).sign();
    } finally {
      this.#reset();
    }
  }

  /** Checks a signature of the message, and resets. */
  engineVerify(signature: Uint8Array): boolean {
    try {
      return (this.#bound as Verifying).verify(signature);
    } finally {
      this.#reset();
    }
  }

  /** The parameters in use. */
  engineGetParameters(): { algorithm: string; spec: AlgorithmParameterSpec } | null {
    return this.#scheme.report?.(this.#settings) ?? null;
  }

  /** The back end in use. */
  engineGetBackend(): Backend {
    return this.#bound!.backend();
  }

  /** Lets go of the key and the message. */
  engineDestroy(): void {
    this.#reset();
    this.#bound?.destroy?.();
    this.#bind = this.#bound = undefined;
  }

  #start(bind: (settings?: Settings) => Signing | Verifying, settings?: Settings): void {
    const bound = bind(settings);
    this.#bound?.destroy?.();
    this.#bound = bound;
    this.#bind = bind;
  }

  #change(settings: Settings): void {
    if (this.#inMessage) {
      throw new ProviderException(
        "Cannot set parameters in the middle of a message: call setParameter before update",
      );
    }
    try {
      if (this.#bind) this.#start(this.#bind, settings);
    } catch (error) {
      if (!(error instanceof InvalidKeyException)) throw error;
      throw new InvalidAlgorithmParameterException(error.message);
    }
    this.#settings = settings;
  }

  #reset(): void {
    this.#bound?.message.reset();
    this.#inMessage = false;
  }
}
