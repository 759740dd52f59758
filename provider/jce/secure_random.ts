import { type Bytes, IllegalArgumentException, type RandomSource } from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  dataView,
  randomBytes,
  systemRandom,
} from "@merlon/core/internal";
import { type ProviderChoice, select } from "./lookup.ts";
import type { Provider } from "./provider.ts";
import type { SecureRandomSpi } from "./spi.ts";

/** The host's generator. A seed cannot make it predictable, so seeds are ignored. */
export const HOST_RANDOM: SecureRandomSpi = {
  engineSetSeed(): void {},
  engineNextBytes: (bytes: Uint8Array): void => systemRandom.nextBytes(bytes),
};

/**
 * Random bytes and numbers. `new SecureRandom()` always draws from the host's cryptographic
 * generator, whatever seed it is given.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { SecureRandom } from "@merlon/jce";
 *
 * const roll = new SecureRandom().nextInt(6);
 * assert(roll >= 0 && roll < 6);
 * ```
 */
export class SecureRandom implements RandomSource {
  #spi = HOST_RANDOM;
  #algorithm = "NativePRNG";
  #provider: Provider | null = null;

  /** Makes a generator over the host's. */
  constructor(seed?: Uint8Array) {
    if (seed !== undefined) this.setSeed(seed);
  }

  /** Makes a named generator, such as the reproducible "SHA1PRNG". Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): SecureRandom {
    const random = new SecureRandom(),
      selection = select<SecureRandomSpi>("SecureRandom", algorithm, provider);
    random.#spi = selection.spi;
    random.#algorithm = algorithm;
    random.#provider = selection.provider;
    return random;
  }

  /** The same as `new SecureRandom()`. */
  static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  /** The name of the generator. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider of a named generator, or null. */
  getProvider(): Provider | null {
    return this.#provider;
  }

  /** Mixes in bytes, or a Java `long`. */
  setSeed(seed: Uint8Array | bigint | number): void {
    if (typeof seed !== "bigint" && typeof seed !== "number") {
      return this.#spi.engineSetSeed(checkBytes(seed, "the seed"));
    }
    const value = BigInt(
      typeof seed === "number" ? checkInteger(seed, "the seed", Number.MIN_SAFE_INTEGER) : seed,
    );
    const bytes = new Uint8Array(8);
    dataView(bytes).setBigInt64(0, value, true);
    // Java ignores a zero, because `java.util.Random` passes one while it is being constructed.
    if (value !== 0n) this.#spi.engineSetSeed(bytes);
  }

  /** Fills `bytes`. */
  nextBytes(bytes: Uint8Array): void {
    this.#spi.engineNextBytes(checkBytes(bytes, "the buffer to fill"));
  }

  /** `length` bytes from the host's generator, to seed another with. */
  generateSeed(length: number): Bytes {
    return randomBytes(checkInteger(length, "the length"));
  }

  /** A signed 32-bit integer or, with `bound`, one from 0 up to but not including it. */
  nextInt(bound?: number): number {
    if (bound === undefined) return this.#bits(32);
    if (!Number.isInteger(bound) || bound < 1 || bound >= 2 ** 31) {
      throw new IllegalArgumentException(
        "Cannot use that bound: pass a whole number from 1 to 2147483647",
      );
    }
    // The same draws as Java's, so that a seeded generator gives Java's numbers.
    if ((bound & (bound - 1)) === 0) return Math.floor(this.#bits(31) * bound / 2 ** 31);
    const unbiased = 2 ** 31 - 2 ** 31 % bound;
    for (;;) {
      const draw = this.#bits(31);
      if (draw < unbiased) return draw % bound;
    }
  }

  /** A signed 64-bit integer. */
  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.#bits(32)) << 32n) + BigInt(this.#bits(32)));
  }

  /** True or false. */
  nextBoolean(): boolean {
    return this.#bits(1) === 1;
  }

  /** A number from 0 up to but not including 1. */
  nextDouble(): number {
    return (this.#bits(26) * 2 ** 27 + this.#bits(27)) / 2 ** 53;
  }

  /** The top `count` bits of as few bytes as hold them. All 32 come out signed. */
  #bits(count: number): number {
    const bytes = randomBytes(Math.ceil(count / 8), this);
    return bytes.reduce((word, byte) => (word << 8) | byte, 0) >>> (8 * bytes.length - count) | 0;
  }
}
