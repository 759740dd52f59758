import { encodeHex } from "@merlon/encodings";

/** The formats of key store that Merlon knows. */
export type StoreType = "PKCS12" | "JKS" | "JCEKS" | "BKS" | "BKS-V1";

/** How each format starts, in hex. */
const STARTS: readonly (readonly [StoreType, RegExp])[] = [
  // A SEQUENCE of any form of length, the version 3, and another SEQUENCE.
  ["PKCS12", /^30([0-7].|80|81..|82.{4}|83.{6}|84.{8})02010330/],
  ["JKS", /^feedfeed/],
  ["JCEKS", /^cececece/],
  // The version, and the length of the salt.
  ["BKS", /^00000002000000/],
  ["BKS-V1", /^00000001000000/],
];

/** The format of a key store, going by its first bytes. */
export function storeTypeOf(bytes: Uint8Array): StoreType | undefined {
  const start = encodeHex(bytes.subarray(0, 10));
  return STARTS.find(([, pattern]) => pattern.test(start))?.[0];
}
