// The factories that derive a key of any size at once.

import { type Bytes, IllegalArgumentException, InvalidKeySpecException } from "@merlon/core";
import { PBEParameterSpec } from "@merlon/jce";
import { finalRefusal } from "@merlon/jce/internal";
import { OpenSSLPBEParametersGenerator, PKCS5S2ParametersGenerator } from "@merlon/pbkdf";
import { jdkUtf8, strictUtf8 } from "@merlon/pbkdf/internal";
import { type HashRow, SHA512 } from "@merlon/symmetric/digests";
import { BcPasswordKey, type KeyRecipe } from "./bc_key.ts";
import { type Derivation, derive } from "./derivation.ts";
import { PasswordKey } from "./key.ts";
import type { PBEKeySpec } from "./key_spec.ts";
import type { KeyFactoryRow } from "./scheme.ts";

/** A provider's way from a password to bytes. */
type PasswordEncoding = (password: string) => Bytes;

/** A key that has no salt yet. BC then derives with SHA-512, whichever factory made the key. */
const UNSALTED_PBKDF2: KeyRecipe = {
  parameters: "PBKDF2",
  bare: true,
  ivSize: 0,
  generator: () => new PKCS5S2ParametersGenerator(SHA512.create()),
};

function incomplete(name: string, missing: string): Error {
  return new InvalidKeySpecException(
    `Cannot derive a ${name} key without ${missing}: pass new PBEKeySpec(password, salt, iterations, bits)`,
  );
}

function deriveKey(
  name: string,
  spec: PBEKeySpec,
  encode: PasswordEncoding,
  generator: Derivation["generator"],
): Bytes {
  const salt = spec.getSalt();
  const keySize = spec.getKeyLength() >> 3;
  if (!salt || keySize === 0) throw incomplete(name, salt ? "a size of 8 bits or more" : "a salt");
  const parameters = new PBEParameterSpec(salt, spec.getIterationCount());
  return derive({ keySize, ivSize: 0, generator }, encode(spec.getPassword()), parameters).key;
}

/** The same encoding, but an empty password is refused, as BC's PBKDF2 and OpenSSL factories do. */
function nonEmpty(encode: PasswordEncoding): PasswordEncoding {
  return (password) => {
    if (password !== "") return encode(password);
    throw new IllegalArgumentException(
      "Cannot derive a key from an empty password in BC: use SunJCE",
    );
  };
}

/** SunJCE's PBKDF2 with the HMAC of a digest. */
export function sunPbkdf2Keys(names: readonly string[], hash: HashRow): KeyFactoryRow {
  const [factory] = names;
  const generator = () => new PKCS5S2ParametersGenerator(hash.create());
  return {
    names,
    grade: hash.keyedGrade,
    makeKey(spec) {
      // BC would answer with a key whose bytes are the password. Only a caller who names BC gets that.
      if (!spec.getSalt()) throw finalRefusal(incomplete(factory, "a salt"));
      return new PasswordKey({
        factory,
        spec,
        encoded: deriveKey(factory, spec, jdkUtf8, generator),
      });
    },
  };
}

/** BC's PBKDF2, which also makes a key from a password alone. */
export function bcPbkdf2Keys(
  names: readonly string[],
  hash: HashRow,
  encode: PasswordEncoding,
): KeyFactoryRow {
  const [factory] = names;
  const generator = () => new PKCS5S2ParametersGenerator(hash.create());
  return {
    names,
    grade: hash.keyedGrade,
    makeKey(spec) {
      const encoded = spec.getSalt()
        ? deriveKey(factory, spec, nonEmpty(encode), generator)
        : encode(spec.getPassword());
      return new BcPasswordKey({ factory, algorithm: "PBKDF2", spec, encoded }, UNSALTED_PBKDF2);
    },
  };
}

/** OpenSSL's derivation with MD5. */
export function openSslKeys(factory: string): KeyFactoryRow {
  const generator = () => new OpenSSLPBEParametersGenerator();
  return {
    names: [factory],
    grade: "broken",
    makeKey(spec) {
      const encoded = deriveKey(factory, spec, nonEmpty(strictUtf8), generator);
      return new PasswordKey({ factory, spec, encoded });
    },
  };
}
