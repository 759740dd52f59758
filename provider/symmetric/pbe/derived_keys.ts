// The factories that derive a key of any size at once.

import { type Bytes, type Digest, type Grade, InvalidKeySpecException } from "@merlon/core";
import { PBEParameterSpec } from "@merlon/jce";
import {
  OpenSSLPBEParametersGenerator,
  type PBEParametersGenerator,
  PKCS5S2ParametersGenerator,
} from "@merlon/pbkdf";
import { derive } from "./derivation.ts";
import { PasswordKey } from "./key.ts";
import type { KeyFactoryRow } from "./scheme.ts";

/** A provider's way from a password to bytes. */
export type PasswordEncoding = (password: string) => Bytes;

function derivedKeys(
  names: readonly string[],
  grade: Grade,
  encode: PasswordEncoding,
  generator: () => PBEParametersGenerator,
): KeyFactoryRow {
  return {
    names,
    grade,
    makeKey(spec) {
      const salt = spec.getSalt();
      const keySize = spec.getKeyLength() >> 3;
      if (!salt || keySize === 0) {
        throw new InvalidKeySpecException(
          `Cannot derive a ${names[0]} key without ${
            salt ? "a size of 8 bits or more" : "a salt"
          }: pass new PBEKeySpec(password, salt, iterations, bits)`,
        );
      }
      const { key } = derive(
        { keySize, ivSize: 0, generator },
        encode(spec.getPassword()),
        new PBEParameterSpec(salt, spec.getIterationCount()),
      );
      return new PasswordKey({ algorithm: names[0], spec, encoded: key });
    },
  };
}

/** PBKDF2 with the HMAC of a digest. */
export function pbkdf2Keys(
  names: readonly string[],
  grade: Grade,
  encode: PasswordEncoding,
  digest: () => Digest,
): KeyFactoryRow {
  return derivedKeys(names, grade, encode, () => new PKCS5S2ParametersGenerator(digest()));
}

/** OpenSSL's derivation with MD5. */
export function openSslKeys(name: string, encode: PasswordEncoding): KeyFactoryRow {
  return derivedKeys([name], "broken", encode, () => new OpenSSLPBEParametersGenerator());
}
