// ML-KEM with BC's KDF after it, as its `KeyGenerator`, `Cipher` and `KEM` use it.

import type { Bytes, RandomSource } from "@merlon/core";
import type { KEMSizes, KEMSpi, Key } from "@merlon/jce";
import { keyDeriver } from "./kdf.ts";
import { type KEMKDFSpec, KTSParameterSpec } from "./kdf_specs.ts";

function deriverFor(spec: KEMKDFSpec, { secretSize }: KEMSizes) {
  return keyDeriver(spec.getKdfAlgorithm(), spec.getOtherInfo(), spec.getKeySize(), secretSize);
}

/** The sender's end. */
export interface KeySender extends KEMSizes {
  /** Makes a key and its encapsulation. */
  send(): { key: Bytes; encapsulation: Bytes };
}

/** The receiver's end. */
export interface KeyReceiver extends KEMSizes {
  /** The key in an encapsulation of the right length. */
  receive(encapsulation: Uint8Array): Bytes;
}

/** Checks a public key and the settings, and binds them. */
export function keySender(
  kem: KEMSpi,
  publicKey: Key,
  spec: KEMKDFSpec,
  random: RandomSource,
): KeySender {
  const sender = kem.engineNewEncapsulator(publicKey, null, random);
  const derive = deriverFor(spec, sender);
  return {
    ...sender,
    send() {
      const { encapsulation, secret } = sender.encapsulate();
      return { key: derive(secret), encapsulation };
    },
  };
}

/** Checks a private key and the settings, and binds them. */
export function keyReceiver(kem: KEMSpi, privateKey: Key, spec: KEMKDFSpec): KeyReceiver {
  const receiver = kem.engineNewDecapsulator(privateKey, null);
  const derive = deriverFor(spec, receiver);
  return { ...receiver, receive: (encapsulation) => derive(receiver.decapsulate(encapsulation)) };
}

/** BC's `KEM`, which passes the secret through a KDF if it gets a `KTSParameterSpec`. */
export function withKtsParameters(kem: KEMSpi): KEMSpi {
  const sizesOf = (spec: KTSParameterSpec, { encapsulationSize }: KEMSizes): KEMSizes => ({
    encapsulationSize,
    secretSize: (spec.getKeySize() + 7) >> 3,
    keyAlgorithm: spec.getKeyAlgorithmName(),
  });
  return {
    engineNewEncapsulator(key, spec, random) {
      if (!(spec instanceof KTSParameterSpec)) return kem.engineNewEncapsulator(key, spec, random);
      const sender = keySender(kem, key, spec, random);
      return {
        ...sizesOf(spec, sender),
        encapsulate() {
          const { key, encapsulation } = sender.send();
          return { secret: key, encapsulation };
        },
      };
    },
    engineNewDecapsulator(key, spec) {
      if (!(spec instanceof KTSParameterSpec)) return kem.engineNewDecapsulator(key, spec);
      const receiver = keyReceiver(kem, key, spec);
      return { ...sizesOf(spec, receiver), decapsulate: receiver.receive };
    },
  };
}
