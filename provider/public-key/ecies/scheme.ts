// The symmetric half of ECIES: what follows once both sides know the shared secret.

import { expand } from "@merlon/asymmetric";
import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import { CBCBlockCipher } from "@merlon/cbc";
import {
  type BlockCipher,
  type Bytes,
  CryptoException,
  DataLengthException,
  type Digest,
  InvalidAlgorithmParameterException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import {
  concat,
  constantTimeEqual,
  dataView,
  EMPTY,
  listChoices,
  xor,
} from "@merlon/core/internal";
import { HMac } from "@merlon/hmac";
import type { IESParameterSpec } from "@merlon/parameters";

/** What one name of ECIES is made of. */
export interface EciesVariant {
  /** Makes the digest of both the key derivation and the HMAC. */
  createDigest(): Digest;
  /** The block cipher, which runs in CBC mode with PKCS #7 padding. */
  readonly cipher?: {
    /** The size of a block, and so of the nonce, in bytes. */
    readonly blockSize: number;
    /** The key sizes in bits. */
    readonly keyBits: readonly number[];
    /** Makes the engine. */
    create(): BlockCipher;
  };
}

const MAX_MAC_KEY_BITS = 8192;

function checkSettings({ cipher }: EciesVariant, spec: IESParameterSpec): void {
  const macBits = spec.getMacKeySize();
  const keyBits = spec.getCipherKeySize();
  const nonce = spec.getNonce();
  let fault: string | undefined;
  if (macBits < 8 || macBits > MAX_MAC_KEY_BITS) {
    fault = `a ${macBits}-bit MAC key: use 8 to ${MAX_MAC_KEY_BITS} bits, such as 128`;
  } else if (cipher && nonce?.length !== cipher.blockSize) {
    fault = `${nonce ? `a ${nonce.length}-byte` : "no"} nonce: use ${cipher.blockSize} bytes`;
  } else if (cipher && !cipher.keyBits.includes(keyBits)) {
    fault = `a ${keyBits}-bit cipher key: use ${listChoices(cipher.keyBits)} bits`;
  }
  if (fault) throw new InvalidAlgorithmParameterException(`Cannot use ECIES with ${fault}`);
}

/** A variant with its settings. `seed` is always the sender's point followed by the shared secret. */
export class Scheme {
  /** The length of the HMAC in bytes. */
  readonly tagSize: number;
  readonly #variant: EciesVariant;
  readonly #spec: IESParameterSpec;
  readonly #digest: Digest;
  readonly #mac: HMac;

  /** Checks the settings. */
  constructor(variant: EciesVariant, spec: IESParameterSpec) {
    checkSettings(variant, spec);
    this.#variant = variant;
    this.#spec = spec;
    this.#digest = variant.createDigest();
    this.#mac = new HMac(variant.createDigest());
    this.tagSize = this.#digest.getDigestSize();
  }

  /** The encrypted message and its tag. */
  seal(seed: Uint8Array, message: Uint8Array): [Bytes, Bytes] {
    return this.#withKeys(seed, message.length, (key, macKey) => {
      const body = this.#transform(true, key, message);
      return [body, this.#tag(macKey, body)];
    });
  }

  /** The message, or undefined if the tag, which is checked first, or the padding is wrong. */
  open(seed: Uint8Array, body: Uint8Array, tag: Uint8Array): Bytes | undefined {
    return this.#withKeys(seed, body.length, (key, macKey) => {
      if (!constantTimeEqual(this.#tag(macKey, body), tag)) return undefined;
      try {
        return this.#transform(false, key, body);
      } catch (error) {
        if (!(error instanceof CryptoException || error instanceof DataLengthException)) {
          throw error;
        }
      }
    });
  }

  /** A block cipher's key comes before the MAC's, and a keystream of `length` bytes after it. */
  #withKeys<T>(seed: Uint8Array, length: number, use: (key: Bytes, macKey: Bytes) => T): T {
    const { cipher } = this.#variant;
    const spec = this.#spec;
    const macSize = spec.getMacKeySize() >> 3;
    const size = cipher ? spec.getCipherKeySize() >> 3 : length;
    const keys = expand(this.#digest, seed, size + macSize, {
      first: 1,
      suffix: spec.getDerivationV(),
    });
    try {
      return cipher
        ? use(keys.subarray(0, size), keys.subarray(size))
        : use(keys.subarray(macSize), keys.subarray(0, macSize));
    } finally {
      keys.fill(0);
    }
  }

  #transform(forEncryption: boolean, key: Uint8Array, input: Uint8Array): Bytes {
    const engine = this.#variant.cipher?.create();
    if (!engine) {
      const output = new Uint8Array(input.length);
      xor(input, key, output);
      return output;
    }
    const cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(engine));
    const parameter = new KeyParameter(key);
    try {
      cipher.init(forEncryption, new ParametersWithIV(parameter, this.#spec.getNonce()!));
      return cipher.processPacket(input);
    } finally {
      parameter.destroy();
      cipher.destroy();
    }
  }

  /** The HMAC of the body, the encoding vector, and that vector's length in bits. */
  #tag(macKey: Uint8Array, body: Uint8Array): Bytes {
    const encoding = this.#spec.getEncodingV() ?? EMPTY;
    const length = new Uint8Array(8);
    dataView(length).setBigUint64(0, BigInt(8 * encoding.length));
    const parameter = new KeyParameter(macKey);
    const mac = this.#mac;
    mac.init(parameter);
    parameter.destroy();
    mac.update(body);
    mac.update(concat([encoding, length]));
    const tag = mac.doFinal();
    mac.destroy();
    return tag;
  }
}
