// Keys in a form that crosses threads.

import type { Bytes } from "@merlon/core";
import {
  type DestroyableKey,
  type Key,
  PKCS8EncodedKeySpec,
  SecretKeySpec,
  type ServiceOf,
  X509EncodedKeySpec,
} from "@merlon/providers";
import { stockProviders, unpackProvider } from "./providers.ts";

/** A key in one of the standard encodings. Its holder wipes `bytes`. */
export interface PackedKey {
  readonly format: "RAW" | "X.509" | "PKCS#8";
  readonly algorithm: string;
  readonly bytes: Bytes;
}

/** Whether a key is a password. Its encoding says "RAW", but is not all there is to it. */
export function isPassword(key: Key): boolean {
  return "getPassword" in key;
}

/** Copies a key; undefined, without asking for its bytes, if a worker could not make it again. */
export function packKey(key: Key): PackedKey | undefined {
  const format = key.getFormat();
  const algorithm = key.getAlgorithm();
  if (format !== "RAW" && format !== "X.509" && format !== "PKCS#8") return undefined;
  if (format === "RAW" ? isPassword(key) : !factoryOf(algorithm)) return undefined;
  return { format, algorithm, bytes: key.getEncoded() };
}

function factoryOf(
  algorithm: string,
  providers = stockProviders(),
): ServiceOf<"KeyFactory"> | undefined {
  return providers.flatMap((provider) => provider.getService("KeyFactory", algorithm) ?? [])[0];
}

/** Makes the key again, as one of `provider`'s if that has a factory for it. */
export function unpackKey({ format, algorithm, bytes }: PackedKey, provider: string): Key {
  if (format === "RAW") return new SecretKeySpec(bytes, algorithm);
  // Not through `KeyFactory`: the key exists already, so the policy has no say in it.
  const factory = factoryOf(algorithm, [unpackProvider(provider), ...stockProviders()])!.create();
  return format === "X.509"
    ? factory.engineGeneratePublic(new X509EncodedKeySpec(bytes))
    : factory.engineGeneratePrivate(new PKCS8EncodedKeySpec(bytes));
}

/** Makes the key again for the length of `action`. */
export function withKey<T>(packed: PackedKey, provider: string, action: (key: Key) => T): T {
  const key = unpackKey(packed, provider);
  try {
    return action(key);
  } finally {
    (key as Partial<DestroyableKey>).destroy?.();
  }
}
