import type { Grade, KeyParameter, MessageCipher } from "@merlon/core";
import type { Sizes } from "@merlon/core/internal";
import type { AlgorithmParameterSpec, Pieces } from "@merlon/jce";
import type { InlineIv } from "./inline_iv.ts";

/** What a symmetric algorithm asks of its keys. */
export interface Keying {
  /** The name in messages, and of the algorithm's `AlgorithmParameters`. */
  readonly name: string;
  /** How far the algorithm can be trusted. */
  readonly grade: Grade;
  /** The key sizes in bytes. */
  readonly keySizes: Sizes;
  /** The key size in bytes that the name states, for a PBKDF2 key that is derived at `init`. */
  readonly namedKeySize?: number;
  /** What `engineGetKeySize` gives, where that is not the length of the key in bits. */
  readonly reportedKeyBits?: number;
  /** Whose rules it follows where the providers differ. By default BC's. */
  readonly rules?: "SunJCE" | "BC";
  /** The algorithms that a key may be labelled with. By default any. */
  readonly keyNames?: readonly string[];
  /**
   * Builds the engine's key where a specification shapes it, as RC2's and RC5's do. It returns
   * undefined for a specification that is not its own, or throws if it needs one.
   */
  readOwnSpec?(key: Uint8Array, spec: AlgorithmParameterSpec | null): OwnSpec | undefined;
}

/** An algorithm's own specification, read. */
export interface OwnSpec {
  /** The key with its effective size or its rounds. */
  readonly key: KeyParameter;
  /** The IV in the specification, or null. */
  readonly iv: Uint8Array | null;
  /** The specification to report from `getParameters`, given the IV in use. */
  report(iv: Uint8Array | null): AlgorithmParameterSpec;
}

/** What a mode asks of its IV. */
export interface IvRules {
  /** The size in bytes of an IV that the cipher draws itself. */
  readonly drawn: number;
  /** The sizes in bytes, where the provider is stricter than the lightweight class. */
  readonly sizes?: Sizes;
  /** Whether the IV that a password key brings is fitted to `drawn`, as in BC's CFB and OFB. */
  readonly fitsKeyIv?: boolean;
  /** Whether the cipher refuses to encrypt two messages under one key and IV. */
  readonly singleUse?: boolean;
}

/** What an authenticated mode asks of its parameters. */
export interface AeadRules {
  /** The name of its `AlgorithmParameters`. */
  readonly parameters: string;
  /** Whether encryption gives output before the message ends. Decryption never does. */
  readonly streams: boolean;
  /** The tag sizes in bytes, where the provider is stricter than the lightweight class. */
  readonly tagSizes?: Sizes;
  /** The one specification that SunJCE takes and reports. BC takes all three. */
  readonly only?: "GCMParameterSpec" | "IvParameterSpec";
}

/** A symmetric cipher with its mode and padding chosen: all that its `CipherSpi` needs. */
export interface Construction {
  /** The rules for keys. */
  readonly keying: Keying;
  /** The block size that `Cipher` reports; 0 for a stream cipher. */
  readonly blockSize: number;
  /** The block cipher mode, for the policy on `Security`. */
  readonly mode?: { readonly name: string; readonly grade: Grade };
  /** The standard name of the padding. */
  readonly padding?: string;
  /** Absent if there is no IV. */
  readonly iv?: IvRules;
  /** Present for an authenticated mode. */
  readonly aead?: AeadRules;
  /** Whether an IV is ignored, as BC's bare names do, and not refused. */
  readonly ignoresIv?: boolean;
  /** The name of its `AlgorithmParameters`, where that is not the algorithm's. */
  readonly parameters?: string;
  /** Whether a bad IV is an `InvalidKeyException`, as in BC's stream ciphers. */
  readonly badIvIsKeyError?: boolean;
  /** Whether the padding draws random bytes. */
  readonly randomised?: boolean;
  /** After `init`, the way to process one message out of order, if the mode has one. */
  pieces?(cipher: MessageCipher, forEncryption: boolean, iv: Uint8Array | null): Pieces | undefined;
  /** Present if the IV can travel in the message: reads a specification that asks for that. */
  inlineIv?(spec: AlgorithmParameterSpec | null): InlineIv | undefined;
  /** Makes the lightweight cipher. */
  create(): MessageCipher;
}
