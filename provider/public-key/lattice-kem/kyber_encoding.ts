// Kyber keys as Bouncy Castle 1.72 writes them. A public key is SEQUENCE { t, ρ }. A private key is
// SEQUENCE { 0, s, H(public key), z }, and has its public key in field [1] of the envelope.

import { writePublicKeyInfo } from "@merlon/asymmetric";
import { der, readDer, Tag } from "@merlon/encodings/der";
import { concat } from "@merlon/core/internal";
import { privateParts, SEED_SIZE } from "@merlon/lattice";
import { type KeyEncoding, keyName } from "./key_material.ts";

const PUBLIC_KEY_FIELD = Tag.IMPLICIT + 1;

function readFields(contents: Uint8Array, what: string): Uint8Array {
  return concat(readDer(contents, what).sequence(2).map((field) => field.octets()));
}

function writeFields(publicKey: Uint8Array): Uint8Array {
  const t = publicKey.subarray(0, -SEED_SIZE);
  const rho = publicKey.subarray(-SEED_SIZE);
  return der.sequence(der.octets(t), der.octets(rho));
}

/** The encoding of Kyber keys, which has no room for a seed. */
export const KYBER_ENCODING: KeyEncoding = {
  readPublic: (kem, contents) => readFields(contents, keyName(kem, "public")),
  writePublic: (algorithm, publicKey) => writePublicKeyInfo(algorithm, writeFields(publicKey)),

  readPrivate(kem, contents, envelope) {
    const what = keyName(kem, "private");
    const [version, s, hash, z] = readDer(contents, what).sequence(4);
    version.number("the version", 0, 0);
    const bits = readDer(envelope, what).sequence().at(-1)!.octets(PUBLIC_KEY_FIELD);
    const publicKey = readFields(bits.subarray(1), what);
    return { expanded: concat([s.octets(), publicKey, hash.octets(), z.octets()]) };
  },

  writePrivate(kem, algorithm, _, { expanded }) {
    const { s, publicKey, hash, z } = privateParts(kem, expanded);
    const fields = [s, hash, z].map(der.octets);
    const key = der.sequence(der.integer(0), ...fields);
    const wrapped = der.octets(key);
    const bits = der.element(PUBLIC_KEY_FIELD, [Uint8Array.of(0), writeFields(publicKey)]);
    const encoded = der.sequence(der.integer(1), algorithm, wrapped, bits);
    for (const copy of [...fields, key, wrapped]) copy.fill(0);
    return encoded;
  },
};
