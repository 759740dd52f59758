import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkInteger, copyOf, describeType, INTERNAL } from "@merlon/core/internal";
import { MAX_INT } from "@merlon/pbkdf/internal";
import { copyOrNull } from "../arguments.ts";
import { type CharToByteConverter, PasswordConverter } from "./password_converter.ts";

interface Settings {
  type: number;
  version: number;
  iterations: number;
  kilobytes: number;
  lanes: number;
  salt: Bytes | null;
  secret: Bytes | null;
  additional: Bytes | null;
  converter: CharToByteConverter;
}

function wipeBytes({ salt, secret, additional }: Settings): void {
  for (const bytes of [salt, secret, additional]) bytes?.fill(0);
}

/**
 * `Argon2Parameters.Builder`. It starts from 3 passes over 4 MiB in one lane, and version 1.3.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Argon2Parameters } from "@merlon/kdf/argon2";
 *
 * const parameters = new Argon2Parameters.Builder().withParallelism(4).build();
 * assertEquals([parameters.getIterations(), parameters.getLanes()], [3, 4]);
 * ```
 */
export class Argon2ParametersBuilder {
  readonly #settings: Settings;

  /** The default type is Argon2i, as in Bouncy Castle. Prefer `ARGON2_id`. */
  constructor(type: number = Argon2Parameters.ARGON2_i) {
    this.#settings = {
      type,
      version: Argon2Parameters.ARGON2_VERSION_13,
      iterations: 3,
      kilobytes: 4096,
      lanes: 1,
      salt: null,
      secret: null,
      additional: null,
      converter: PasswordConverter.UTF8,
    };
  }

  /** Sets the number of lanes. They change the result, but run one after another. */
  withParallelism(lanes: number): this {
    return this.#with({ lanes: checkInteger(lanes, "the number of lanes", 0, MAX_INT) });
  }

  /** Copies the salt. */
  withSalt(salt: ByteArray | null): this {
    return this.#with({ salt: copyOrNull(salt, "the salt") });
  }

  /** Copies a secret key, often called a pepper. */
  withSecret(secret: ByteArray | null): this {
    return this.#with({ secret: copyOrNull(secret, "the secret") });
  }

  /** Copies the associated data. */
  withAdditional(additional: ByteArray | null): this {
    return this.#with({ additional: copyOrNull(additional, "the associated data") });
  }

  /** Sets the number of passes over the memory. */
  withIterations(iterations: number): this {
    return this.#with({ iterations: checkInteger(iterations, "the number of passes", 0, MAX_INT) });
  }

  /** Sets the memory in KiB. */
  withMemoryAsKB(kilobytes: number): this {
    return this.#with({ kilobytes: checkInteger(kilobytes, "the memory in KiB", 1, MAX_INT) });
  }

  /** Sets the memory to 2 to the power of `exponent` KiB. */
  withMemoryPowOfTwo(exponent: number): this {
    return this.withMemoryAsKB(2 ** checkInteger(exponent, "the exponent of the memory", 0, 30));
  }

  /** Sets the version: `ARGON2_VERSION_10` or `ARGON2_VERSION_13`. */
  withVersion(version: number): this {
    return this.#with({ version });
  }

  /** Sets how a password that is a string becomes bytes. The default is UTF-8. */
  withCharToByteConverter(converter: CharToByteConverter): this {
    if (typeof converter?.convert === "function") return this.#with({ converter });
    throw new IllegalArgumentException(
      `Cannot use ${describeType(converter)} as the converter: pass one of PasswordConverter`,
    );
  }

  /** The parameters, with copies of the bytes. */
  build(): Argon2Parameters {
    return new Argon2Parameters(this);
  }

  /** Wipes the builder's salt, secret and associated data. */
  clear(): void {
    wipeBytes(this.#settings);
  }

  /** @internal What has been set so far, not copied. */
  [INTERNAL](): Settings {
    return this.#settings;
  }

  #with(changes: Partial<Settings>): this {
    Object.assign(this.#settings, changes);
    return this;
  }
}

/**
 * All that Argon2 takes but the password.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Argon2Parameters } from "@merlon/kdf/argon2";
 *
 * const parameters = new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
 *   .withSalt(crypto.getRandomValues(new Uint8Array(16)))
 *   .withMemoryPowOfTwo(16)
 *   .build();
 * assertEquals(parameters.getMemory(), 65536);
 * ```
 */
export class Argon2Parameters {
  /** Reads memory at addresses that depend on the password. */
  static readonly ARGON2_d = 0;
  /** Reads memory at fixed addresses. */
  static readonly ARGON2_i = 1;
  /** Half a pass of Argon2i, then Argon2d: the type that RFC 9106 recommends. */
  static readonly ARGON2_id = 2;
  /** The version before RFC 9106. */
  static readonly ARGON2_VERSION_10 = 0x10;
  /** The version of RFC 9106. */
  static readonly ARGON2_VERSION_13 = 0x13;
  /** Collects the parameters. */
  static readonly Builder: typeof Argon2ParametersBuilder = Argon2ParametersBuilder;

  readonly #settings: Settings;

  /** The same as `builder.build()`. */
  constructor(builder: Argon2ParametersBuilder) {
    if (!(builder instanceof Argon2ParametersBuilder)) {
      throw new IllegalArgumentException(
        `Cannot make Argon2Parameters from ${
          describeType(builder)
        }: use new Argon2Parameters.Builder(type)`,
      );
    }
    const { salt, secret, additional, ...rest } = builder[INTERNAL]();
    this.#settings = {
      ...rest,
      salt: salt && copyOf(salt),
      secret: secret && copyOf(secret),
      additional: additional && copyOf(additional),
    };
  }

  /** A copy of the salt, or null. */
  getSalt(): Bytes | null {
    return this.#settings.salt && copyOf(this.#settings.salt);
  }

  /** A copy of the secret, or null. */
  getSecret(): Bytes | null {
    return this.#settings.secret && copyOf(this.#settings.secret);
  }

  /** A copy of the associated data, or null. */
  getAdditional(): Bytes | null {
    return this.#settings.additional && copyOf(this.#settings.additional);
  }

  /** The number of passes. */
  getIterations(): number {
    return this.#settings.iterations;
  }

  /** The memory in KiB. */
  getMemory(): number {
    return this.#settings.kilobytes;
  }

  /** The number of lanes. */
  getLanes(): number {
    return this.#settings.lanes;
  }

  /** The version. */
  getVersion(): number {
    return this.#settings.version;
  }

  /** The type. */
  getType(): number {
    return this.#settings.type;
  }

  /** How a password that is a string becomes bytes. */
  getCharToByteConverter(): CharToByteConverter {
    return this.#settings.converter;
  }

  /** Wipes the salt, the secret and the associated data. */
  clear(): void {
    wipeBytes(this.#settings);
  }
}
