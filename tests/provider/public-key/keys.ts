import { KeyFactory, PKCS8EncodedKeySpec, X509EncodedKeySpec } from "../../../mod.ts";

export const publicFrom = (algorithm: string, encoded: Uint8Array) =>
  KeyFactory.getInstance(algorithm).generatePublic(new X509EncodedKeySpec(encoded));

export const privateFrom = (algorithm: string, encoded: Uint8Array) =>
  KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
