// A secret key of JCEKS: a serialized key, encrypted, inside a serialized SealedObject.

import type { Bytes } from "@merlon/core";
import { der, readDer } from "@merlon/encodings/der";
import type { Key } from "@merlon/jce";
import { checkWork } from "../limits.ts";
import { encrypt, wrongKeyPassword } from "../passwords/encrypted_key.ts";
import { JCEKS_SCHEME_OID, readScheme } from "../passwords/schemes.ts";
import { secretKeyOf } from "./common.ts";
import { DataReader } from "./data_io.ts";
import { isJavaStream, type JavaObject, readJavaObject, writeJavaObject } from "./serialization.ts";

const WHAT = "the secret key";
const SCHEME = "PBEWithMD5AndTripleDES";
const SEALED = "javax.crypto.SealedObject";
const SEALED_KEY = "com.sun.crypto.provider.SealedObjectForKeyProtector";
const KEY_SPEC = "javax.crypto.spec.SecretKeySpec";

/** For each class of key, the field with its bytes, and the field with its algorithm or that itself. */
const KEY_CLASSES: Readonly<Record<string, { bytes: string; field?: string; algorithm?: string }>> =
  {
    [KEY_SPEC]: { bytes: "key", field: "algorithm" },
    "java.security.KeyRep": { bytes: "encoded", field: "algorithm" },
    "com.sun.crypto.provider.PBEKey": { bytes: "key", field: "type" },
    "com.sun.crypto.provider.DESKey": { bytes: "key", algorithm: "DES" },
    "com.sun.crypto.provider.DESedeKey": { bytes: "key", algorithm: "DESede" },
  };

function bytesIn(object: JavaObject, field: string | undefined, reader: DataReader): Uint8Array {
  const value = object.fields.get(field ?? "");
  if (value instanceof Uint8Array) return value;
  throw reader.refusal("a serialized key in it lacks its bytes");
}

/** Reads a sealed key, as far as that takes no password. */
export function readSealedKey(reader: DataReader): { parameters: Uint8Array; data: Uint8Array } {
  const sealed = readJavaObject(reader, [SEALED_KEY, SEALED]);
  return {
    parameters: bytesIn(sealed, "encodedParams", reader),
    data: bytesIn(sealed, "encryptedContent", reader),
  };
}

function readKey(reader: DataReader): Key {
  const helpers = ["java.security.KeyRep$Type", "java.lang.Enum"];
  const object = readJavaObject(reader, [...Object.keys(KEY_CLASSES), ...helpers]);
  const { bytes, field = "", algorithm = object.fields.get(field) } =
    KEY_CLASSES[object.className] ?? {};
  if (typeof algorithm !== "string") throw reader.refusal("it lacks its algorithm");
  return secretKeyOf(algorithm, bytesIn(object, bytes, reader));
}

/** Decrypts a sealed key. Throws `IOException`. */
export function unsealKey(sealed: Uint8Array, password: string): Key {
  const { parameters, data } = readSealedKey(new DataReader(sealed, WHAT));
  const scheme = readScheme(readDer(der.algorithm(JCEKS_SCHEME_OID, parameters), WHAT));
  checkWork(scheme.work, WHAT);
  const plain = scheme.run(false, password, data);
  try {
    if (!plain || !isJavaStream(plain)) throw wrongKeyPassword();
    return readKey(new DataReader(plain, WHAT));
  } finally {
    plain?.fill(0);
  }
}

/** Seals a key under the scheme with this `AlgorithmIdentifier`. */
export function sealKey(identifier: Uint8Array, password: string, key: Key): Bytes {
  const bytes = key.getEncoded();
  const fields = { algorithm: key.getAlgorithm(), key: bytes };
  const plain = writeJavaObject([KEY_SPEC, 6577238317307289933n, fields]);
  try {
    return writeJavaObject([SEALED_KEY, -3650226485480866989n, {}], [SEALED, 4482838265551344752n, {
      encodedParams: readDer(identifier, WHAT).algorithmWithParameters().parameters.encoded,
      encryptedContent: encrypt(identifier, password, plain),
      paramsAlg: SCHEME,
      sealAlg: SCHEME,
    }]);
  } finally {
    bytes.fill(0);
    plain.fill(0);
  }
}
