// Makes a key of whatever algorithm its envelope states, through the registered key factories.

import { describeEntry, keyAlgorithmOf, type KeyInfo } from "@merlon/asymmetric";
import { InvalidKeySpecException } from "@merlon/core";
import {
  KeyFactory,
  PKCS8EncodedKeySpec,
  type PrivateKey,
  type PublicKey,
  X509EncodedKeySpec,
} from "@merlon/providers";
import { findService } from "./services.ts";

function factoryFor(kind: "public" | "private", info: KeyInfo): KeyFactory {
  const name = [keyAlgorithmOf(info.oid), info.oid].find((candidate) =>
    candidate && findService("KeyFactory", candidate)
  );
  if (name) return KeyFactory.getInstance(name);
  throw new InvalidKeySpecException(
    `Cannot read ${describeEntry({ kind, info })}: no provider has a KeyFactory for it`,
  );
}

/** The public key in an envelope. */
export function publicKeyOf(info: KeyInfo): PublicKey {
  return factoryFor("public", info).generatePublic(new X509EncodedKeySpec(info.encoded));
}

/** The private key in an envelope. */
export function privateKeyOf(info: KeyInfo): PrivateKey {
  return factoryFor("private", info).generatePrivate(new PKCS8EncodedKeySpec(info.encoded));
}
