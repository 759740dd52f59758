// What kind of key a JCE name takes.

import { allowsSize, type Sizes } from "@merlon/core/internal";
import { type Key, SecretKeySpec, Security, type ServiceType } from "@merlon/providers";
import { type KeyOptions, readKeyMaterial } from "./secrets.ts";
import { decodeSymmetricKey } from "./symmetric.ts";

/** No algorithm with a list of key sizes goes past this many bytes. */
const LONGEST_LISTED_KEY = 256;

/** A transformation without its mode and padding. The slash of "SHA512/256" belongs to the name. */
export function algorithmOf(transformation: string): string {
  return transformation.split(/\/(?!224|256)/)[0];
}

/** The key sizes that any provider takes for `name`; undefined if there is no upper limit. */
function keySizesOf(type: ServiceType, name: string): Sizes | undefined {
  const sizes = Security.getProviders()
    .map((provider) =>
      provider.getService(type, name) ?? provider.getService(type, algorithmOf(name))
    )
    .map((service) => service?.keySizes).filter((entry) => entry !== undefined);
  if (sizes.length === 0 || sizes.some((entry) => allowsSize(entry, LONGEST_LISTED_KEY + 1))) {
    return undefined;
  }
  const allowed = Array.from({ length: LONGEST_LISTED_KEY }, (_, i) => i + 1).filter((size) =>
    sizes.some((entry) => allowsSize(entry, size))
  );
  const min = allowed[0];
  const max = allowed.at(-1)!;
  return allowed.length > 3 && allowed.length === max - min + 1 ? { min, max } : allowed;
}

/** The algorithm to label a key with, which SunJCE checks: "AES" for "AES_256/GCM/NoPadding". */
export function keyLabel(type: ServiceType, name: string): string {
  const algorithm = algorithmOf(name);
  const standard = Security.getProvider("SunJCE")?.getService(type, algorithm)?.algorithm ??
    algorithm;
  return /^(AES|ChaCha20|DESede)/i.exec(standard)?.[0] ?? standard;
}

/** Reads the symmetric key for a cipher or a MAC. */
export async function readSecretKey(
  type: "Cipher" | "Mac",
  name: string,
  options: KeyOptions,
): Promise<Key> {
  const use = { algorithm: name, sizes: keySizesOf(type, name) };
  const bytes = await decodeSymmetricKey(await readKeyMaterial(options), options, use);
  try {
    return new SecretKeySpec(bytes, keyLabel(type, name));
  } finally {
    bytes.fill(0);
  }
}

/** The key factories of the public-key ciphers, by how the cipher's name starts, in order of trial. */
const KEY_FACTORIES: [RegExp, string[]][] = [
  [/^RSA/i, ["RSA"]],
  [/^ElGamal/i, ["ElGamal"]],
  [/^ECIES/i, ["EC"]],
  [/^SM2/i, ["EC"]],
  [/^Kyber/i, ["ML-KEM", "Kyber"]],
  [/^McEliece(\/|$)/i, ["McEliece"]],
  [/^McEliece/i, ["McEliece-CCA2"]],
];

/** The algorithms of the key pairs that a cipher takes; undefined for a symmetric one. */
export function keyPairAlgorithms(transformation: string): string[] | undefined {
  return KEY_FACTORIES.find(([pattern]) => pattern.test(transformation))?.[1];
}
