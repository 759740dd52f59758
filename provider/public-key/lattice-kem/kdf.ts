// The KDFs that BC passes an ML-KEM secret through.

import { expand } from "@merlon/asymmetric";
import { type Bytes, InvalidAlgorithmParameterException } from "@merlon/core";
import { concat, copyOf, dataView } from "@merlon/core/internal";
import { der, readDer, refusingWith } from "@merlon/encodings/der";
import { HKDFBytesGenerator, HKDFParameters } from "@merlon/kdf/hkdf";
import {
  findDigest,
  type HashRow,
  SHA256,
  sha2Rows,
  SHA384,
  SHA512,
} from "@merlon/symmetric/digests";

/** An `AlgorithmIdentifier` that names a KDF. */
export interface KdfAlgorithm {
  /** Its DER. */
  getEncoded(): Uint8Array;
}

/** The size of the longest key, which every KDF here can give. */
export const MAX_KEY_BITS = 8 * 4096;

const KDF2_OID = "1.3.133.16.840.9.44.1.1";
const KDF3_OID = "1.3.133.16.840.9.44.1.2";

const HKDF_DIGESTS: Readonly<Record<string, HashRow>> = {
  "1.2.840.113549.1.9.16.3.28": SHA256,
  "1.2.840.113549.1.9.16.3.29": SHA384,
  "1.2.840.113549.1.9.16.3.30": SHA512,
};

/** KDF3 with SHA-256. */
export const DEFAULT_KDF: KdfAlgorithm = {
  getEncoded: () => der.algorithm(KDF3_OID, der.algorithm(SHA256.oid!)),
};

type Kdf = (secret: Uint8Array, info: Uint8Array, size: number) => Bytes;

/** The digests of counter ‖ secret ‖ info, with a counter from 1. */
function kdf3(hash: HashRow): Kdf {
  return (secret, info, size) => {
    const digest = hash.create();
    const input = concat([new Uint8Array(4), secret, info]);
    const blocks = new Uint8Array(Math.ceil(size / hash.size) * hash.size);
    for (let at = 0; at < size; at += hash.size) {
      dataView(input).setUint32(0, 1 + at / hash.size);
      digest.update(input);
      digest.doFinal(blocks, at);
    }
    input.fill(0);
    return blocks.fill(0, size).subarray(0, size);
  };
}

function hkdf(hash: HashRow): Kdf {
  return (secret, info, size) => {
    const generator = new HKDFBytesGenerator(hash.create());
    const key = new Uint8Array(size);
    generator.init(new HKDFParameters(secret, null, info));
    generator.generateBytes(key, 0, size);
    return key;
  };
}

function kdfOf(algorithm: KdfAlgorithm): Kdf {
  const value = readDer(algorithm.getEncoded(), "the KDF");
  const { oid, parameters } = value.algorithm();
  if (!parameters && oid in HKDF_DIGESTS) return hkdf(HKDF_DIGESTS[oid]);
  const isKnown = parameters && (oid === KDF2_OID || oid === KDF3_OID);
  const hash = isKnown && findDigest(sha2Rows(), parameters.algorithm().oid);
  if (!hash) {
    throw value.refusal(
      `Merlon lacks ${oid} with those parameters. Use KDF2, KDF3 or HKDF, with SHA-2`,
    );
  }
  if (oid === KDF3_OID) return kdf3(hash);
  return (secret, suffix, size) => expand(hash.create(), secret, size, { first: 1, suffix });
}

/** Checks the settings, and returns a function that makes a key of a secret and wipes the secret. */
export function keyDeriver(
  algorithm: KdfAlgorithm | null,
  info: Uint8Array,
  bits: number,
  secretSize: number,
): (secret: Uint8Array) => Bytes {
  const size = (bits + 7) >> 3;
  if (!algorithm && size > secretSize) {
    throw new InvalidAlgorithmParameterException(
      `Cannot make a ${bits}-bit key without a KDF: the secret has ${8 * secretSize} bits`,
    );
  }
  const kdf = algorithm && refusingWith(InvalidAlgorithmParameterException, () => kdfOf(algorithm));
  return (secret) => {
    const key = kdf ? kdf(secret, info, size) : copyOf(secret.subarray(0, size));
    secret.fill(0);
    return key;
  };
}
