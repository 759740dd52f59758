import { AESEngine } from "@merlon/aes";
import { CamelliaEngine } from "@merlon/camellia";
import {
  type Bytes,
  IllegalBlockSizeException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  KeyParameter,
  MerlonException,
  type RandomSource,
} from "@merlon/core";
import { checkSize, concat, describeType, listChoices } from "@merlon/core/internal";
import { Cipher, CipherSpi, type KEMSpi, type Key } from "@merlon/jce";
import { decodeKey } from "@merlon/jce/internal";
import { RFC3394WrapEngine, RFC5649WrapEngine } from "@merlon/key-wrap";
import type { KeyWrap } from "@merlon/key-wrap/internal";
import { type KeyReceiver, keyReceiver, type KeySender, keySender } from "./derived_keys.ts";
import { KTSParameterSpec } from "./kdf_specs.ts";

const WRAPS: Readonly<Record<string, () => KeyWrap>> = {
  "AES": () => new RFC3394WrapEngine(new AESEngine()),
  "AESWRAP": () => new RFC3394WrapEngine(new AESEngine()),
  "AES-KWP": () => new RFC5649WrapEngine(new AESEngine()),
  "CAMELLIA": () => new RFC3394WrapEngine(new CamelliaEngine()),
  "CAMELLIA-KWP": () => new RFC5649WrapEngine(new CamelliaEngine()),
};

function wrapFor(spec: KTSParameterSpec): KeyWrap {
  const name = spec.getKeyAlgorithmName();
  const create = WRAPS[name.toUpperCase()];
  if (!create) {
    throw new InvalidAlgorithmParameterException(
      `No key wrap "${name}" for ML-KEM: use ${listChoices(Object.keys(WRAPS))}`,
    );
  }
  checkSize(spec.getKeySize() / 8, [16, 24, 32], "key", name, InvalidAlgorithmParameterException);
  return create();
}

function onlyWraps(): never {
  throw new IllegalStateException("Cannot encrypt with ML-KEM: use wrap and unwrap");
}

/** BC's `ML-KEM` cipher: an encapsulation, and then a key wrapped under the key that it carries. */
export class KemWrapCipher extends CipherSpi {
  readonly #kem: KEMSpi;
  #started: { end: KeySender | KeyReceiver; wrap: KeyWrap } | undefined;

  /** Makes the cipher over `kem`. */
  constructor(kem: KEMSpi) {
    super();
    this.#kem = kem;
  }

  /** Takes a public key to wrap, or a private one to unwrap, and perhaps a `KTSParameterSpec`. */
  engineInit(opmode: number, key: Key, parameters: object | null, random: RandomSource): void {
    this.#started = undefined;
    if (opmode !== Cipher.WRAP_MODE && opmode !== Cipher.UNWRAP_MODE) {
      throw new InvalidParameterException(
        'Cannot encrypt or decrypt with ML-KEM: use WRAP_MODE or UNWRAP_MODE, or the cipher "Kyber"',
      );
    }
    const spec = parameters ?? new KTSParameterSpec.Builder("AES-KWP", 256).build();
    if (!(spec instanceof KTSParameterSpec)) {
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(spec)} with ML-KEM: pass a KTSParameterSpec`,
      );
    }
    const wrap = wrapFor(spec);
    const end = opmode === Cipher.WRAP_MODE
      ? keySender(this.#kem, key, spec, random)
      : keyReceiver(this.#kem, key, spec);
    this.#started = { end, wrap };
  }

  /** The most bytes that wrapping a key of this length gives. */
  engineGetOutputSize(inputLength: number): number {
    return this.#started!.end.encapsulationSize + 8 * Math.ceil(inputLength / 8) + 8;
  }

  /** Refuses: it only wraps. */
  engineUpdate(): never {
    onlyWraps();
  }

  /** Refuses: it only wraps. */
  engineDoFinal(): never {
    onlyWraps();
  }

  /** See {@linkcode CipherSpi.engineWrap}. */
  override engineWrap(key: Key): Bytes {
    const { key: wrappingKey, encapsulation } = (this.#started!.end as KeySender).send();
    const encoded = key.getEncoded();
    try {
      return concat([encapsulation, this.#run(true, wrappingKey, encoded)]);
    } catch (error) {
      throw error instanceof MerlonException ? new IllegalBlockSizeException(error.message) : error;
    } finally {
      encoded.fill(0);
    }
  }

  /** See {@linkcode CipherSpi.engineUnwrap}. */
  override engineUnwrap(wrapped: Uint8Array, algorithm: string, keyType: number): Key {
    const { receive, encapsulationSize } = this.#started!.end as KeyReceiver;
    let encoded: Bytes;
    try {
      encoded = this.#run(
        false,
        receive(wrapped.subarray(0, encapsulationSize)),
        wrapped.subarray(encapsulationSize),
      );
    } catch (error) {
      if (!(error instanceof MerlonException) || error instanceof IllegalStateException) {
        throw error;
      }
      throw new InvalidKeyException(
        "Cannot unwrap: the key or the parameters are wrong, or the data is damaged",
      );
    }
    return decodeKey(encoded, algorithm, keyType);
  }

  /** Lets go of the key. */
  override engineDestroy(): void {
    this.#started = undefined;
  }

  /** Wraps or unwraps under `key`, and wipes that. */
  #run(forWrapping: boolean, key: Uint8Array, input: Uint8Array): Bytes {
    const { wrap } = this.#started!;
    const parameter = new KeyParameter(key);
    try {
      wrap.init(forWrapping, parameter);
      return forWrapping ? wrap.wrap(input) : wrap.unwrap(input);
    } finally {
      key.fill(0);
      parameter.destroy();
      wrap.destroy();
    }
  }
}
