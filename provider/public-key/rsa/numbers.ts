// The numbers of RSA keys, their limits, and their form in PKCS #1 (RFC 8017, A.1).

import { bitLength, der, malformed, readDer } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";

/** The least size of a modulus in bits. */
export const MIN_BITS = 256;
/** The greatest, which bounds the time that one operation takes. */
export const MAX_BITS = 16384;

const PUBLIC = "the RSA public key";
const PRIVATE = "the RSA private key";

/** A public key. */
export interface PublicNumbers {
  /** The modulus. */
  readonly n: bigint;
  /** The public exponent. */
  readonly e: bigint;
}

/** A private key. What is unknown is 0, as in Java's encoding: the five last, and perhaps `e`. */
export interface PrivateNumbers extends PublicNumbers {
  /** The private exponent. */
  readonly d: bigint;
  /** The first prime. */
  readonly p: bigint;
  /** The second prime. */
  readonly q: bigint;
  /** d modulo p − 1. */
  readonly dp: bigint;
  /** d modulo q − 1. */
  readonly dq: bigint;
  /** The inverse of q modulo p. */
  readonly qInverse: bigint;
}

/** The numbers of a private key whose primes are unknown. */
export const NO_PRIMES = { p: 0n, q: 0n, dp: 0n, dq: 0n, qInverse: 0n };

/** What is wrong with `e` as the public exponent of a modulus of `bits` bits, if anything. */
export function exponentFault(e: bigint, bits: number): string | undefined {
  // The JDK's limit, without which a hostile public key would make encryption take seconds.
  const maxBits = bits > 3072 ? 64 : bits;
  if (e >= 3n && e % 2n === 1n && bitLength(e) <= maxBits) return undefined;
  return `the public exponent must be odd, at least 3, and of at most ${maxBits} bits`;
}

function modulusFault(n: bigint): string | undefined {
  if (n <= 0n || n % 2n === 0n) return "the modulus must be positive and odd";
  const bits = bitLength(n);
  if (bits >= MIN_BITS && bits <= MAX_BITS) return undefined;
  return `the modulus has ${bits} bits, and the limits are ${MIN_BITS} and ${MAX_BITS}`;
}

function publicFault({ n, e }: PublicNumbers): string | undefined {
  return modulusFault(n) ?? exponentFault(e, bitLength(n)) ??
    (e < n ? undefined : "the public exponent must be below the modulus");
}

/** Whether the numbers for the CRT belong to `n`, `e` and `d`. It does not test for primes. */
function crtAgrees({ n, e, d, p, q, dp, dq, qInverse }: PrivateNumbers): boolean {
  const agrees = (prime: bigint, exponent: bigint) =>
    prime > 2n && d % (prime - 1n) === exponent && e * exponent % (prime - 1n) === 1n;
  return p * q === n && agrees(p, dp) && agrees(q, dq) && qInverse < p && q * qInverse % p === 1n;
}

/** Returns `numbers` if they can be a public key. Throws `IOException`. */
export function checkPublic(numbers: PublicNumbers): PublicNumbers {
  const fault = publicFault(numbers);
  if (fault) throw malformed(PUBLIC, fault);
  return numbers;
}

/** Returns `numbers` if they can be a private key. Throws `IOException`. */
export function checkPrivate(numbers: PrivateNumbers): PrivateNumbers {
  const { n, e, d, p } = numbers;
  const fault = e === 0n ? modulusFault(n) : publicFault(numbers);
  if (fault) throw malformed(PRIVATE, fault);
  if (d <= 0n || d >= n) throw malformed(PRIVATE, "the private exponent is out of range");
  if (p === 0n || crtAgrees(numbers)) return numbers;
  throw malformed(PRIVATE, "its numbers do not agree, so it is damaged");
}

/** Reads `RSAPublicKey`. */
export function readPublic(encoded: Uint8Array): PublicNumbers {
  const [n, e] = readDer(encoded, PUBLIC).sequence(2).map((field) => field.unsigned());
  return checkPublic({ n, e });
}

/** Reads `RSAPrivateKey`. A key of more than two primes is used without them. */
export function readPrivate(encoded: Uint8Array): PrivateNumbers {
  const [version, ...fields] = readDer(encoded, PRIVATE).sequence(9, 10);
  const extraFields = fields.length - 8;
  version.number("the version", extraFields, extraFields);
  const [n, e, d, ...crt] = fields.slice(0, 8).map((field) => field.unsigned());
  if (extraFields > 0 || crt.includes(0n)) return checkPrivate({ n, e, d, ...NO_PRIMES });
  const [p, q, dp, dq, qInverse] = crt;
  return checkPrivate({ n, e, d, p, q, dp, dq, qInverse });
}

/** Writes `RSAPublicKey`. */
export function writePublic({ n, e }: PublicNumbers): Bytes {
  return der.sequence(der.integer(n), der.integer(e));
}

/** Writes `RSAPrivateKey`. */
export function writePrivate({ n, e, d, p, q, dp, dq, qInverse }: PrivateNumbers): Bytes {
  return der.sequence(...[0n, n, e, d, p, q, dp, dq, qInverse].map(der.integer));
}
