import {
  SHA1Digest,
  SHA224Digest,
  SHA256Digest,
  SHA384Digest,
  SHA512Digest,
} from "@merlon/digests";
import type { KeyHash } from "@merlon/mceliece";

/** A hash function that a CCA2 key can name. */
export interface NamedHash extends KeyHash {
  /** Its JCE name. */
  readonly name: string;
  /** Its object identifier. */
  readonly oid: string;
}

/** All that Bouncy Castle takes. */
export const HASHES: readonly NamedHash[] = [
  { name: "SHA-1", oid: "1.3.14.3.2.26", size: 20, create: () => new SHA1Digest() },
  { name: "SHA-224", oid: "2.16.840.1.101.3.4.2.4", size: 28, create: () => new SHA224Digest() },
  { name: "SHA-256", oid: "2.16.840.1.101.3.4.2.1", size: 32, create: () => new SHA256Digest() },
  { name: "SHA-384", oid: "2.16.840.1.101.3.4.2.2", size: 48, create: () => new SHA384Digest() },
  { name: "SHA-512", oid: "2.16.840.1.101.3.4.2.3", size: 64, create: () => new SHA512Digest() },
];

/** The hash function of this name, in any case and with or without its hyphen. */
export function hashNamed(name: string): NamedHash | undefined {
  const wanted = name.toUpperCase().replace(/^SHA-?/, "SHA-");
  return HASHES.find((hash) => hash.name === wanted);
}
