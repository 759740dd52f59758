// The safe primes of RFC 2409 and RFC 3526, from their definition: the binary digits of π between 64 one bits.

/** For each size in bits, the offset that makes the number a safe prime. */
export const MODP_OFFSETS: ReadonlyMap<number, bigint> = new Map([
  [768, 149686n],
  [1024, 129093n],
  [1536, 741804n],
  [2048, 124476n],
  [3072, 1690314n],
  [4096, 240904n],
  [6144, 929484n],
  [8192, 4743158n],
]);

/** arctan(1 / x) in units of 1 / `one`, by its Taylor series. */
function arccot(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let power = one / x, k = 1n; power !== 0n; power /= -x * x, k += 2n) sum += power / k;
  return sum;
}

/** The prime of `bits` bits, if an RFC has one. Its generator is 2. */
export function modpPrime(bits: number): bigint | undefined {
  const offset = MODP_OFFSETS.get(bits);
  if (offset === undefined) return undefined;
  // Machin's formula, with 64 spare bits for the rounding errors.
  const size = BigInt(bits);
  const one = 1n << (size - 130n + 64n);
  const pi = (16n * arccot(5n, one) - 4n * arccot(239n, one)) >> 64n;
  return (1n << size) - (1n << (size - 64n)) - 1n + ((pi + offset) << 64n);
}
