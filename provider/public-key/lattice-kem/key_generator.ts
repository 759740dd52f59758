import {
  type ByteArray,
  type Bytes,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type RandomSource,
} from "@merlon/core";
import { checkBytes, checkSize, copyOf, describeType } from "@merlon/core/internal";
import { type KEMSpi, type Key, type KeyGeneratorSpi, SecretKeySpec } from "@merlon/jce";
import { checkKey, rawKey } from "@merlon/jce/internal";
import { keyReceiver, type KeySender, keySender } from "./derived_keys.ts";
import { KEMExtractSpec, KEMGenerateSpec } from "./kdf_specs.ts";

/** A secret key, and the encapsulation that carries it. `KeyGenerator` gives one for "ML-KEM". */
export class SecretKeyWithEncapsulation extends SecretKeySpec {
  readonly #encapsulation: Uint8Array;

  /** Copies both. */
  constructor(secretKey: Key, encapsulation: ByteArray) {
    const bytes = rawKey(checkKey(secretKey), "an encapsulation");
    super(bytes, secretKey.getAlgorithm());
    bytes.fill(0);
    this.#encapsulation = copyOf(checkBytes(encapsulation, "the encapsulation"));
  }

  /** A copy of the message to send. */
  getEncapsulation(): Bytes {
    return copyOf(this.#encapsulation);
  }
}

function bind(
  kem: KEMSpi,
  spec: KEMGenerateSpec | KEMExtractSpec,
  random: RandomSource,
): KeySender["send"] {
  if (spec instanceof KEMGenerateSpec) {
    return keySender(kem, spec.getPublicKey(), spec, random).send;
  }
  const receiver = keyReceiver(kem, spec.getPrivateKey(), spec);
  const encapsulation = spec.getEncapsulation();
  checkSize(
    encapsulation.length,
    [receiver.encapsulationSize],
    "encapsulation",
    "this ML-KEM key",
    InvalidAlgorithmParameterException,
  );
  return () => ({ key: receiver.receive(encapsulation), encapsulation });
}

/** BC's `KeyGenerator` over a KEM. */
export function kemKeyGenerator(kem: KEMSpi): KeyGeneratorSpi {
  let started: { algorithm: string; next: KeySender["send"] } | undefined;
  return {
    engineInit(spec, random) {
      started = undefined;
      if (!(spec instanceof KEMGenerateSpec || spec instanceof KEMExtractSpec)) {
        throw new InvalidAlgorithmParameterException(
          `Cannot make a key with ML-KEM from ${
            describeType(spec)
          }: pass a KEMGenerateSpec or a KEMExtractSpec`,
        );
      }
      try {
        started = { algorithm: spec.getKeyAlgorithmName(), next: bind(kem, spec, random) };
      } catch (error) {
        if (!(error instanceof InvalidKeyException)) throw error;
        throw new InvalidAlgorithmParameterException(error.message);
      }
    },
    engineGenerateKey() {
      if (!started) {
        throw new IllegalStateException("Cannot make a key after init failed: call init again");
      }
      const { key, encapsulation } = started.next();
      const plain = new SecretKeySpec(key, started.algorithm);
      const result = new SecretKeyWithEncapsulation(plain, encapsulation);
      key.fill(0);
      plain.destroy();
      return result;
    },
  };
}
