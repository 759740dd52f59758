// OpenSSL's traditional encryption of PEM, which a DEK-Info header describes. Its key is one round of MD5.

import type { Bytes, RandomSource } from "@merlon/core";
import { listChoices, randomBytes } from "@merlon/core/internal";
import { decodeHex, encodeHex } from "@merlon/encodings";
import { malformed } from "@merlon/encodings/der";
import { enforcePolicy } from "@merlon/jce/internal";
import { OpenSSLPBEParametersGenerator } from "@merlon/pbkdf";
import { jdkUtf8 } from "@merlon/pbkdf/internal";
import { type CbcCipher, cbcCiphers, ivSizeOf, runCbc } from "./cbc.ts";

const WHAT = "the password-protected key";

function cipherNamed(name: string): CbcCipher {
  const cipher = cbcCiphers().find((row) => row.name === name.trim().toUpperCase());
  if (cipher) return cipher;
  const others = listChoices(["AES-256-CBC", "AES-128-CBC", "DES-EDE3-CBC"]);
  const shown = JSON.stringify(name.slice(0, 24));
  throw malformed(WHAT, `Merlon lacks the cipher ${shown} for PEM. Use ${others}`);
}

function keyFor(cipher: CbcCipher, password: string, iv: Uint8Array): Bytes {
  enforcePolicy("DEK-Info", "broken");
  const generator = new OpenSSLPBEParametersGenerator();
  const bytes = jdkUtf8(password);
  generator.init(bytes, iv.subarray(0, 8));
  const parameter = generator.generateDerivedParameters(8 * cipher.keySize);
  const key = parameter.getKey();
  bytes.fill(0);
  generator.destroy();
  parameter.destroy();
  return key;
}

/** Decrypts the body of a PEM block; undefined for bad padding. Throws `IOException` for a bad header. */
export function decryptTraditional(
  dekInfo: string,
  password: string,
  data: Uint8Array,
): Bytes | undefined {
  const [name, digits = ""] = dekInfo.split(",");
  const cipher = cipherNamed(name);
  const size = ivSizeOf(cipher);
  if (!new RegExp(`^[\\da-f]{${2 * size}}$`, "i").test(digits.trim())) {
    throw malformed(WHAT, `its DEK-Info line lacks an IV of ${size} bytes in hex`);
  }
  const iv = decodeHex(digits);
  return runCbc(cipher, false, keyFor(cipher, password, iv), iv, data);
}

/** Encrypts the body of a PEM block with the cipher of this OpenSSL name. */
export function encryptTraditional(
  name: string,
  password: string,
  plain: Uint8Array,
  random?: RandomSource,
): { dekInfo: string; data: Bytes } {
  const cipher = cipherNamed(name);
  const iv = randomBytes(ivSizeOf(cipher), random);
  const data = runCbc(cipher, true, keyFor(cipher, password, iv), iv, plain)!;
  return { dekInfo: `${cipher.name},${encodeHex(iv).toUpperCase()}`, data };
}
