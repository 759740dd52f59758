import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  type RandomSource,
  UnsupportedOperationException,
} from "@merlon/core";
import {
  checkAbsent,
  checkBytes,
  checkInteger,
  dataView,
  randomBytes,
  systemRandom,
} from "@merlon/core/internal";
import { type ProviderChoice, select } from "./lookup.ts";
import type { Provider } from "./provider.ts";
import {
  fractions,
  type Long,
  normalPair,
  type StreamArguments,
  streamOf,
  wholeNumbers,
} from "./random_numbers.ts";
import type { SecureRandomSpi } from "./spi.ts";

/** The host's generator. A seed cannot make it predictable, so seeds are ignored. */
export const HOST_RANDOM: SecureRandomSpi = {
  engineSetSeed(): void {},
  engineNextBytes: (bytes: Uint8Array): void => systemRandom.nextBytes(bytes),
};

const isGiven = (range: readonly unknown[]) => range.length > 1 || range[0] !== undefined;

/** The origin and the bound, from Java's `(bound)` or `(origin, bound)`. */
function endsOf<End>(range: readonly End[]): [End | number, End] {
  return range.length === 1 ? [0, range[0]] : [range[0], range[1]];
}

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
  /** What is left of the latest pair of normally distributed numbers. */
  #normals: number[] = [];

  /** Makes a generator over the host's. */
  constructor(seed?: ByteArray) {
    if (seed !== undefined) this.setSeed(seed);
  }

  /** Makes a named generator, such as the reproducible "SHA1PRNG". Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): SecureRandom {
    const random = new SecureRandom();
    const selection = select<SecureRandomSpi>("SecureRandom", algorithm, provider);
    random.#spi = selection.spi;
    random.#algorithm = algorithm;
    random.#provider = selection.provider;
    return random;
  }

  /** The same as `new SecureRandom()`. */
  static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  /** `length` bytes from the host's generator, to seed another with. */
  static getSeed(length: number): Bytes {
    return randomBytes(checkInteger(length, "the length"));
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
  setSeed(seed: ByteArray | bigint | number): void {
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
  nextBytes(bytes: ByteArray, parameters?: never): void {
    checkAbsent(parameters, "a parameter", "nextBytes");
    this.#spi.engineNextBytes(checkBytes(bytes, "the buffer to fill"));
  }

  /** The same as {@linkcode SecureRandom.getSeed}. */
  generateSeed(length: number): Bytes {
    return SecureRandom.getSeed(length);
  }

  /** Does nothing for the host's generator, which reseeds itself. A reproducible one refuses. */
  reseed(parameters?: never): void {
    checkAbsent(parameters, "a parameter", "reseed");
    this.#requireHost("reseed", "call setSeed");
  }

  /** Null: no generator has parameters. */
  getParameters(): null {
    return null;
  }

  /** A signed 32-bit integer; or one from 0 up to `bound`; or one from `origin` up to `bound`. */
  nextInt(...range: [bound?: number] | [origin: number, bound: number]): number {
    if (range.length > 1) return this.#ints(range[0], range[1])();
    if (range[0] === undefined) return this.#bits(32);
    const bound = checkInteger(range[0], "the bound", 1, 2 ** 31 - 1);
    // This overload is older than the others, and draws differently.
    if ((bound & (bound - 1)) === 0) return Math.floor(this.#bits(31) * bound / 2 ** 31);
    const unbiased = 2 ** 31 - 2 ** 31 % bound;
    for (;;) {
      const draw = this.#bits(31);
      if (draw < unbiased) return draw % bound;
    }
  }

  /** A signed 64-bit integer, or one in a range as for {@linkcode nextInt}. */
  nextLong(...range: [bound?: Long] | [origin: Long, bound: Long]): bigint {
    if (isGiven(range)) return this.#longs(...endsOf(range))();
    return BigInt.asIntN(64, (BigInt(this.#bits(32)) << 32n) + BigInt(this.#bits(32)));
  }

  /** True or false. */
  nextBoolean(): boolean {
    return this.#bits(1) === 1;
  }

  /** A number from 0 up to 1, or in a range as for {@linkcode nextInt}. It is never the bound. */
  nextDouble(...range: [bound?: number] | [origin: number, bound: number]): number {
    if (isGiven(range)) return this.#doubles(...endsOf(range))();
    return (this.#bits(26) * 2 ** 27 + this.#bits(27)) / 2 ** 53;
  }

  /** Like {@linkcode nextDouble}, with the 24 bits of a `float`. */
  nextFloat(...range: [bound?: number] | [origin: number, bound: number]): number {
    const draw = () => this.#bits(24) / 2 ** 24;
    return isGiven(range) ? fractions(draw, "float", ...endsOf(range))() : draw();
  }

  /**
   * A normally distributed number; by default with the mean 0 and the deviation 1. A reproducible
   * generator takes no arguments, because Java then draws by another method.
   */
  nextGaussian(...shape: [] | [mean: number, deviation: number]): number {
    if (shape.length > 0) {
      const [mean, deviation] = shape as number[];
      this.#requireHost("give Java's scaled numbers from", "scale nextGaussian() yourself");
      if (Number.isFinite(mean) && Number.isFinite(deviation) && deviation >= 0) {
        return mean + deviation * this.nextGaussian();
      }
      throw new IllegalArgumentException(
        "Cannot draw from that distribution: pass a mean, and a deviation of 0 or more",
      );
    }
    if (this.#normals.length === 0) this.#normals = normalPair(() => this.nextDouble());
    return this.#normals.shift()!;
  }

  /** An exponentially distributed number with the mean 1. A reproducible generator refuses. */
  nextExponential(): number {
    this.#requireHost("give Java's exponential numbers from", "use new SecureRandom()");
    return -Math.log1p(-this.nextDouble());
  }

  /** An iterator of `int`s: `()`, `(count)`, `(origin, bound)` or `(count, origin, bound)`. */
  ints(...given: StreamArguments<number>): Generator<number, void> {
    return streamOf(given, () => this.nextInt(), (origin, bound) => this.#ints(origin, bound));
  }

  /** An iterator of `long`s, with the arguments of {@linkcode ints}. */
  longs(...given: StreamArguments<Long>): Generator<bigint, void> {
    return streamOf(given, () => this.nextLong(), (origin, bound) => this.#longs(origin, bound));
  }

  /** An iterator of `double`s, with the arguments of {@linkcode ints}. */
  doubles(...given: StreamArguments<number>): Generator<number, void> {
    return streamOf(
      given,
      () => this.nextDouble(),
      (origin, bound) => this.#doubles(origin, bound),
    );
  }

  /** The name of the generator. */
  toString(): string {
    return this.#algorithm;
  }

  #ints(origin?: number, bound?: number): () => number {
    const draw = wholeNumbers(() => BigInt(this.nextInt()), 32, origin, bound);
    return () => Number(draw());
  }

  #longs(origin?: Long, bound?: Long): () => bigint {
    return wholeNumbers(() => this.nextLong(), 64, origin, bound);
  }

  #doubles(origin?: number, bound?: number): () => number {
    return fractions(() => this.nextDouble(), "double", origin, bound);
  }

  #requireHost(action: string, advice: string): void {
    if (this.#spi === HOST_RANDOM) return;
    throw new UnsupportedOperationException(`Cannot ${action} ${this.#algorithm}: ${advice}`);
  }

  /** The top `count` bits of as few bytes as hold them. All 32 come out signed. */
  #bits(count: number): number {
    const bytes = randomBytes(Math.ceil(count / 8), this);
    return bytes.reduce((word, byte) => (word << 8) | byte, 0) >>> (8 * bytes.length - count) | 0;
  }
}
