// The tasks of `generateKeyPair` and `encapsulate`.

import { type Bytes, ProviderException } from "@merlon/core";
import { type AlgorithmParameterSpec, KEM, KeyPairGenerator } from "@merlon/providers";
import { type PackedKey, packKey, withKey } from "../wire/keys.ts";
import { unpackProvider } from "../wire/providers.ts";
import { type PackedSpec, unpackSpec } from "../wire/specs.ts";

/** Makes a key pair. */
export function keyPair(
  { algorithm, provider, request }: { algorithm: string; provider: string; request: PackedSpec },
): { publicKey: PackedKey; privateKey: PackedKey } {
  const generator = KeyPairGenerator.getInstance(algorithm, unpackProvider(provider));
  generator.initialize(unpackSpec<number | AlgorithmParameterSpec | undefined>(request));
  const pair = generator.generateKeyPair();
  const publicKey = packKey(pair.getPublic());
  const privateKey = packKey(pair.getPrivate());
  pair.getPrivate().destroy();
  if (publicKey && privateKey) return { publicKey, privateKey };
  throw new ProviderException(
    `Cannot pass ${algorithm} keys between threads: use KeyPairGenerator directly`,
  );
}

/** Makes `count` secrets, and gives them and their encapsulations back to back. */
export function encapsulate(
  { algorithm, provider, key, count }: {
    algorithm: string;
    provider: string;
    key: PackedKey;
    count: number;
  },
): { secrets: Bytes; encapsulations: Bytes } {
  return withKey(key, provider, (key) => {
    const sender = KEM.getInstance(algorithm, unpackProvider(provider)).newEncapsulator(key);
    const secrets = new Uint8Array(count * sender.secretSize());
    const encapsulations = new Uint8Array(count * sender.encapsulationSize());
    for (let i = 0; i < count; i++) {
      const made = sender.encapsulate();
      const secret = made.key().getEncoded();
      secrets.set(secret, i * secret.length);
      encapsulations.set(made.encapsulation(), i * sender.encapsulationSize());
      secret.fill(0);
      made.key().destroy();
    }
    return { secrets, encapsulations };
  });
}
