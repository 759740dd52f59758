// The password schemes of PKCS #8, made of the registered providers' services.

import {
  type AlgorithmParameters,
  Cipher,
  SecretKeyFactory,
  SecretKeySpec,
} from "@merlon/providers";
import type { Pbes2Spec } from "@merlon/parameters/internal";
import { PBEKeySpec } from "@merlon/pbe";

/**
 * PBES2 from its parts, not by SunJCE's name for the whole: that has only two key sizes of AES, and
 * refuses the non-ASCII passwords that OpenSSL takes as UTF-8.
 */
export function pbes2Cipher(opmode: number, spec: Pbes2Spec, password: string): Cipher {
  const { digest, cipher: { algorithm, keySize } } = spec.scheme;
  const request = new PBEKeySpec(password, spec.getSalt(), spec.getIterationCount(), 8 * keySize);
  const derived = SecretKeyFactory.getInstance(`PBKDF2WithHmac${digest.stem}`).generateSecret(
    request,
  );
  const bytes = derived.getEncoded(), key = new SecretKeySpec(bytes, algorithm);
  try {
    const cipher = Cipher.getInstance(`${algorithm}/CBC/PKCS5Padding`);
    cipher.init(opmode, key, spec.getParameterSpec());
    return cipher;
  } finally {
    bytes.fill(0);
    derived.destroy();
    key.destroy();
  }
}

/** Decryption under a scheme of PKCS #5 or PKCS #12 that one identifier names. */
export function pbes1Cipher(
  oid: string,
  parameters: AlgorithmParameters | null,
  password: string,
): Cipher {
  const key = SecretKeyFactory.getInstance(oid).generateSecret(new PBEKeySpec(password));
  try {
    const cipher = Cipher.getInstance(oid);
    cipher.init(Cipher.DECRYPT_MODE, key, parameters);
    return cipher;
  } finally {
    key.destroy();
  }
}
