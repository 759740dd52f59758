// The host's raw RSA. The paddings stay ours, so that every back end has the same ones and errors.

import { byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import { modInverse, modPow } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { type HostCrypto, hostFeature } from "@merlon/core/internal";
import { type PrivateNumbers, type PublicNumbers, writePrivate, writePublic } from "./numbers.ts";

/** Raises a block, which is below the modulus and as long, to a key's exponent. */
export type RawOperation = (block: Uint8Array) => Bytes;

function bind(host: HostCrypto, numbers: PublicNumbers | PrivateNumbers): RawOperation {
  const isPrivate = "d" in numbers,
    encoded = isPrivate ? writePrivate(numbers) : writePublic(numbers);
  try {
    // Node takes any Uint8Array, though its types ask for a Buffer.
    const source = { key: encoded as never, format: "der", type: "pkcs1" } as const;
    const key = isPrivate ? host.createPrivateKey(source) : host.createPublicKey(source);
    const options = { key, padding: host.constants.RSA_NO_PADDING }, size = byteLength(numbers.n);
    return (block) => {
      const result = (isPrivate ? host.privateDecrypt : host.publicEncrypt)(options, block);
      const full = new Uint8Array(size);
      full.set(result, size - result.length);
      result.fill(0);
      return full;
    };
  } finally {
    encoded.fill(0);
  }
}

/** Checks both operations against `bigint`, under a key made of two Mersenne primes. */
function knownAnswerHolds(host: HostCrypto): boolean {
  const p = 2n ** 607n - 1n, q = 2n ** 521n - 1n, n = p * q, e = 65537n;
  const d = modInverse(e, (p - 1n) * (q - 1n)), message = n / 1000003n;
  const key = { n, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qInverse: modInverse(q, p) };
  const sealed = bind(host, { n, e })(toBytes(message, byteLength(n)));
  return toBigInt(sealed) === modPow(message, e, n) &&
    toBigInt(bind(host, key)(sealed)) === message;
}

/** The host's crypto, if `native` is on and its raw RSA works. */
export const rsaHost: () => HostCrypto | undefined = /* @__PURE__ */ hostFeature(knownAnswerHolds);

/** The host's operation under a key, or undefined if the host refuses that key. */
export function nativeOperation(
  host: HostCrypto,
  numbers: PublicNumbers | PrivateNumbers,
): RawOperation | undefined {
  if ("p" in numbers && numbers.p === 0n) return undefined;
  try {
    return bind(host, numbers);
  } catch {
    return undefined; // Hosts have their own limits on moduli and exponents.
  }
}

/** Deno's public operation takes several times as long as `bigint`'s, which needs no import either. */
export function hostIsFaster(numbers: PublicNumbers | PrivateNumbers): boolean {
  return "d" in numbers || !("Deno" in globalThis);
}
