import { privateKeyFor, publicKeyFor } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { codecOf } from "./codec.ts";
import { variantOf } from "./keys.ts";
import { KYBER, ML_KEM, type Variant } from "./variants.ts";

/** A key as the raw API takes it. */
export interface RawKey {
  /** Its parameter set; `variant.kem` is the raw API. */
  readonly variant: Variant;
  /** A copy of its plain bytes. */
  readonly bytes: Bytes;
}

const eitherScheme = lazy(() =>
  codecOf({ name: "ML-KEM or Kyber", variants: [...ML_KEM.variants, ...KYBER.variants] })
);

/**
 * Opens a public key of either scheme, or throws `InvalidKeyException`. `purpose` completes
 * "Cannot use this key …", as in "as a recipient".
 */
export function rawPublicKey(given: Key, purpose: string): RawKey {
  const key = publicKeyFor(eitherScheme(), given, purpose);
  return { variant: variantOf(key)!, bytes: key.getPublicData() };
}

/** Like {@linkcode rawPublicKey}, for a private key. The caller wipes the bytes. */
export function rawPrivateKey(given: Key, purpose: string): RawKey {
  const key = privateKeyFor(eitherScheme(), given, purpose);
  const raw = { variant: variantOf(key)!, bytes: key.getPrivateData() };
  if (key !== given) key.destroy();
  return raw;
}
