import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkString, copyOf } from "@merlon/core/internal";
import { copyOrNull } from "../arguments.ts";

type Optional = Uint8Array | null;
type Costs = [iterations: number, kilobytes: number, lanes: number, keyBits: number];
type AllArguments = [number, number, string, Uint8Array, Optional, Optional, ...Costs];

/** Fills in what Java's shorter constructors leave out. */
function complete(given: unknown[]): AllArguments {
  if (given.length === 6) {
    return complete([Argon2KeySpec.ARGON2_id, Argon2KeySpec.ARGON2_VERSION_13, ...given]);
  }
  if (given.length === 8) return complete([...given.slice(0, 4), null, null, ...given.slice(4)]);
  if (given.length === 10) return given as AllArguments;
  throw new IllegalArgumentException(
    `Cannot make an Argon2KeySpec from ${given.length} arguments: pass 6, 8 or 10`,
  );
}

/**
 * What BC's `SecretKeyFactory` "ARGON2" derives a key from. The factory checks the numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Argon2KeySpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const spec = new Argon2KeySpec("password", new TextEncoder().encode("somesalt"), 2, 256, 1, 256);
 * const key = SecretKeyFactory.getInstance("ARGON2").generateSecret(spec);
 * assertEquals(key.getEncoded()?.toHex().slice(0, 16), "9dfeb910e80bad03");
 * ```
 */
export class Argon2KeySpec {
  /** As in `Argon2Parameters`. */
  static readonly ARGON2_d = 0;
  /** As in `Argon2Parameters`. */
  static readonly ARGON2_i = 1;
  /** As in `Argon2Parameters`. */
  static readonly ARGON2_id = 2;
  /** As in `Argon2Parameters`. */
  static readonly ARGON2_VERSION_10 = 0x10;
  /** As in `Argon2Parameters`. */
  static readonly ARGON2_VERSION_13 = 0x13;

  readonly #type: number;
  readonly #version: number;
  readonly #password: string;
  readonly #salt: Uint8Array;
  readonly #secret: Optional;
  readonly #additional: Optional;
  readonly #iterations: number;
  readonly #kilobytes: number;
  readonly #lanes: number;
  readonly #keyBits: number;

  /** Argon2id, version 1.3. */
  constructor(
    password: string,
    salt: ByteArray,
    iterations: number,
    kilobytes: number,
    lanes: number,
    keyBits: number,
  );
  /** Any type and version. */
  constructor(
    type: number,
    version: number,
    password: string,
    salt: ByteArray,
    iterations: number,
    kilobytes: number,
    lanes: number,
    keyBits: number,
  );
  /** With a secret and associated data. */
  constructor(
    type: number,
    version: number,
    password: string,
    salt: ByteArray,
    secret: ByteArray | null,
    additional: ByteArray | null,
    iterations: number,
    kilobytes: number,
    lanes: number,
    keyBits: number,
  );
  constructor(...given: unknown[]) {
    const [type, version, password, salt, secret, additional, ...costs] = complete(given);
    this.#type = type;
    this.#version = version;
    this.#password = checkString(password, "the password");
    this.#salt = copyOf(checkBytes(salt, "the salt"));
    this.#secret = copyOrNull(secret, "the secret");
    this.#additional = copyOrNull(additional, "the associated data");
    [this.#iterations, this.#kilobytes, this.#lanes, this.#keyBits] = costs;
  }

  /** The type. */
  getType(): number {
    return this.#type;
  }

  /** The version. */
  getVersion(): number {
    return this.#version;
  }

  /** The password. */
  getPassword(): string {
    return this.#password;
  }

  /** A copy of the salt. */
  getSalt(): Bytes {
    return copyOf(this.#salt);
  }

  /** A copy of the secret, or null. */
  getSecret(): Bytes | null {
    return this.#secret && copyOf(this.#secret);
  }

  /** A copy of the associated data, or null. */
  getAdditional(): Bytes | null {
    return this.#additional && copyOf(this.#additional);
  }

  /** The number of passes. */
  getIterations(): number {
    return this.#iterations;
  }

  /** The memory in KiB. */
  getMemory(): number {
    return this.#kilobytes;
  }

  /** The number of lanes. */
  getParallelism(): number {
    return this.#lanes;
  }

  /** The size of the key in bits. */
  getKeyLength(): number {
    return this.#keyBits;
  }
}
