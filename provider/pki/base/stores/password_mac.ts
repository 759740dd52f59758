// The HMAC under a password that guards PKCS #12 and BKS files (RFC 7292, B.4).

import { type Bytes, KeyParameter } from "@merlon/core";
import { HMac } from "@merlon/hmac";
import { PKCS12ParametersGenerator } from "@merlon/pbkdf";
import { bmpBytes } from "@merlon/pbkdf/internal";
import type { HashRow } from "@merlon/symmetric/digests";

/** The HMAC of `contents`. It wipes `key`. */
export function hmacOf(digest: HashRow, key: Uint8Array, contents: Uint8Array): Bytes {
  const mac = new HMac(digest.create());
  const parameter = new KeyParameter(key);
  const tag = new Uint8Array(digest.size);
  mac.init(parameter);
  mac.update(contents);
  mac.doFinal(tag, 0);
  mac.destroy();
  parameter.destroy();
  key.fill(0);
  return tag;
}

/** Derives the key of such an HMAC. As in SunJCE, the password "\0" stands for no bytes at all. */
export function macKey(
  digest: HashRow,
  password: string,
  salt: Uint8Array,
  iterations: number,
  size: number = digest.size,
): Bytes {
  const generator = new PKCS12ParametersGenerator(digest.create());
  const bytes = password === "\0" ? new Uint8Array(0) : bmpBytes(password);
  try {
    generator.init(bytes, salt, iterations);
    const parameter = generator.generateDerivedMacParameters(8 * size);
    const key = parameter.getKey();
    parameter.destroy();
    return key;
  } finally {
    bytes.fill(0);
    generator.destroy();
  }
}
