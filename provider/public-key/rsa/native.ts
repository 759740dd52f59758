// The host's raw RSA. The paddings stay ours, so that every back end has the same ones and errors.

import { byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import { type HostKey, modInverse, modPow } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { enabledOpenSsl, type HostCrypto, hostFeature, type OpenSsl } from "@merlon/core/internal";
import { type PrivateNumbers, type PublicNumbers, writePrivate, writePublic } from "./numbers.ts";

/** Raises a block, which is below the modulus and as long, to a key's exponent. */
export type RawOperation = (block: Uint8Array) => Bytes;

/** What does the work: the host's `node:crypto`, or for private keys the function of OpenSSL. */
export type RsaHost = HostCrypto | NonNullable<OpenSsl["rsa"]>;

function bind(host: RsaHost, numbers: PublicNumbers | PrivateNumbers): RawOperation {
  if (typeof host !== "function") return bindToModule(host, numbers);
  return (block) => {
    const encoded = writePrivate(numbers as PrivateNumbers);
    try {
      return host(encoded, block);
    } finally {
      encoded.fill(0);
    }
  };
}

/** Imports a key. */
export function hostKeyOf(host: HostCrypto, numbers: PublicNumbers | PrivateNumbers): HostKey {
  const encoded = "d" in numbers ? writePrivate(numbers) : writePublic(numbers);
  try {
    // Node takes any Uint8Array, though its types ask for a Buffer.
    const source = { key: encoded as never, format: "der", type: "pkcs1" } as const;
    return "d" in numbers ? host.createPrivateKey(source) : host.createPublicKey(source);
  } finally {
    encoded.fill(0);
  }
}

function bindToModule(host: HostCrypto, numbers: PublicNumbers | PrivateNumbers): RawOperation {
  const options = { key: hostKeyOf(host, numbers), padding: host.constants.RSA_NO_PADDING };
  const size = byteLength(numbers.n);
  return (block) => {
    const result = ("d" in numbers ? host.privateDecrypt : host.publicEncrypt)(options, block);
    if (result.length === size && result.buffer.byteLength === size) {
      return new Uint8Array(result.buffer as ArrayBuffer);
    }
    const full = new Uint8Array(size);
    full.set(result, size - result.length);
    result.fill(0);
    return full;
  };
}

/** A key for checking hosts, made of two Mersenne primes. */
export function testKey(): PrivateNumbers {
  const p = 2n ** 607n - 1n;
  const q = 2n ** 521n - 1n;
  const e = 65537n;
  const d = modInverse(e, (p - 1n) * (q - 1n));
  return { n: p * q, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qInverse: modInverse(q, p) };
}

/** Checks its operations against `bigint`. */
function knownAnswerHolds(host: RsaHost): boolean {
  const key = testKey();
  const { n, e } = key;
  const message = n / 1000003n;
  const block = (value: bigint) => toBytes(value, byteLength(n));
  const sealed = modPow(message, e, n);
  return toBigInt(bind(host, key)(block(sealed))) === message &&
    (typeof host === "function" || toBigInt(bind(host, { n, e })(block(message))) === sealed);
}

const checkedModule = /* @__PURE__ */ hostFeature(knownAnswerHolds);
const verdicts = /* @__PURE__ */ new WeakMap<RsaHost, boolean>();

function checkedOpenSsl(): RsaHost | undefined {
  const rsa = enabledOpenSsl()?.rsa;
  if (!rsa) return undefined;
  if (!verdicts.has(rsa)) {
    try {
      verdicts.set(rsa, knownAnswerHolds(rsa));
    } catch {
      verdicts.set(rsa, false); // The library refuses the algorithm.
    }
  }
  return verdicts.get(rsa) ? rsa : undefined;
}

/** The fastest host for a key, if `native` is on and its raw RSA works. */
export function rsaHost(numbers: PublicNumbers | PrivateNumbers): RsaHost | undefined {
  if ("d" in numbers) {
    // Deno's time grows with q / p, so a key with a far larger q would hang it.
    return checkedOpenSsl() ?? (numbers.q >> 8n > numbers.p ? undefined : checkedModule());
  }
  // On Deno, `bigint` is several times as fast as the host here, and level with OpenSSL.
  return "Deno" in globalThis ? undefined : checkedModule();
}

/** The host's operation under a key, or undefined if the host refuses that key. */
export function nativeOperation(
  host: RsaHost,
  numbers: PublicNumbers | PrivateNumbers,
): RawOperation | undefined {
  if ("p" in numbers && numbers.p === 0n) return undefined;
  try {
    return bind(host, numbers);
  } catch {
    return undefined; // Hosts have their own limits on moduli and exponents.
  }
}
