// The host's PKCS #1 v1.5 signatures, which on Deno take less time than its raw operation.

import { featureFor, type HostKey, modPow } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { constantTimeEqual, copyOf, type HostCrypto } from "@merlon/core/internal";
import { byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import type { HashRow } from "@merlon/symmetric/digests";
import { hostKeyOf, rsaHost, testKey } from "./native.ts";
import type { PrivateNumbers } from "./numbers.ts";
import { encodePkcs1 } from "./pkcs1_encoding.ts";

const hostKeys = new WeakMap<PrivateNumbers, HostKey>();

function signOn(
  host: HostCrypto,
  numbers: PrivateNumbers,
  hash: HashRow,
  message: Uint8Array,
): Bytes {
  if (!hostKeys.has(numbers)) hostKeys.set(numbers, hostKeyOf(host, numbers));
  return copyOf(host.sign(hash.stem.toLowerCase(), message, hostKeys.get(numbers)!));
}

const checkedHost = /* @__PURE__ */ featureFor((host, hash: HashRow) => {
  const key = testKey();
  const size = byteLength(key.n);
  const block = modPow(toBigInt(signOn(host, key, hash, new Uint8Array(0))), key.e, key.n);
  return constantTimeEqual(toBytes(block, size), encodePkcs1(size, hash, hash.create().doFinal())!);
});

/** Signs a message; undefined unless the host's module is in use, and takes this digest and key. */
export function signOnHost(
  numbers: PrivateNumbers,
  hash: HashRow,
  message: Uint8Array,
): Bytes | undefined {
  const host = numbers.p !== 0n && typeof rsaHost(numbers) === "object" && checkedHost(hash);
  try {
    const signature = host && signOn(host, numbers, hash, message);
    return signature && signature.length === byteLength(numbers.n) ? signature : undefined;
  } catch {
    return undefined; // Hosts have their own limits on moduli and exponents.
  }
}
