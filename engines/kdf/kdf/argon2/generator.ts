import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
  UnsupportedOperationException,
} from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  checkSize,
  describeType,
  EMPTY,
  notInitialised,
  outputRange,
} from "@merlon/core/internal";
import { argon2d, argon2i, argon2id } from "@noble/hashes/argon2.js";
import { checkMemoryCost, withMemory } from "../arguments.ts";
import { Argon2Parameters } from "./parameters.ts";

/** By their numbers in RFC 9106, 3.1, which also has the other bounds. */
const TYPES = [() => argon2d, () => argon2i, () => argon2id];
const VERSIONS = [0x10, 0x13];
const MAX_LANES = 2 ** 24 - 1;
const MIN_OUTPUT = 4;

function checkParameters(parameters: Argon2Parameters): void {
  const type = parameters.getType();
  const version = parameters.getVersion();
  if (!VERSIONS.includes(version)) {
    throw new UnsupportedOperationException(
      `No version ${version} of Argon2: use ARGON2_VERSION_10 or ARGON2_VERSION_13`,
    );
  }
  if (!Number.isInteger(type) || !TYPES[type]) {
    throw new UnsupportedOperationException(
      `No type ${type} of Argon2: use ARGON2_d, ARGON2_i or ARGON2_id`,
    );
  }
  const lanes = parameters.getLanes();
  if (lanes < 1 || lanes > MAX_LANES) {
    throw new IllegalStateException(`Cannot run Argon2 in ${lanes} lanes: use 1 to ${MAX_LANES}`);
  }
  const passes = parameters.getIterations();
  if (passes < 1) throw new IllegalStateException("Cannot run Argon2 with 0 passes: use 1 or more");
  const memory = 1024 * checkInteger(parameters.getMemory(), "Argon2's memory in KiB", 8 * lanes);
  checkMemoryCost("Argon2", memory, memory * passes);
  checkSize(parameters.getSalt()?.length ?? 0, { min: 8, max: Infinity }, "salt", "Argon2");
}

function derive(parameters: Argon2Parameters, password: Uint8Array, length: number): Bytes {
  const secret = parameters.getSecret();
  const options = {
    t: parameters.getIterations(),
    m: parameters.getMemory(),
    p: parameters.getLanes(),
    version: parameters.getVersion(),
    key: secret ?? EMPTY,
    personalization: parameters.getAdditional() ?? EMPTY,
    dkLen: length,
    maxmem: 2 ** 32 - 1,
  };
  const argon2 = TYPES[parameters.getType()]();
  try {
    return withMemory(
      "Argon2",
      1024 * options.m,
      () => argon2(password, parameters.getSalt()!, options),
    );
  } finally {
    secret?.fill(0);
  }
}

/**
 * Argon2 (RFC 9106). Grade: **recommended**, as Argon2id.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Argon2BytesGenerator, Argon2Parameters } from "@merlon/kdf/argon2";
 *
 * const generator = new Argon2BytesGenerator();
 * generator.init(
 *   new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
 *     .withSalt(new TextEncoder().encode("somesalt"))
 *     .withMemoryAsKB(256)
 *     .withIterations(2)
 *     .build(),
 * );
 * const key = new Uint8Array(32);
 * generator.generateBytes("password", key);
 * assertEquals(key.toHex().slice(0, 16), "9dfeb910e80bad03");
 * ```
 */
export class Argon2BytesGenerator {
  #parameters: Argon2Parameters | undefined;

  /** Sets the parameters. A cost past `derivationMemory` or `derivationWork` is refused. */
  init(parameters: Argon2Parameters): void {
    if (!(parameters instanceof Argon2Parameters)) {
      throw new IllegalArgumentException(
        `Cannot initialise Argon2 with ${describeType(parameters)}: pass Argon2Parameters`,
      );
    }
    checkParameters(parameters);
    this.#parameters = parameters;
  }

  /** Writes `length` derived bytes, by default up to the end of `output`, and returns their count. */
  generateBytes(
    password: string | ByteArray,
    output: ByteArray,
    outputOffset = 0,
    length?: number,
  ): number {
    const parameters = this.#parameters;
    if (!parameters) throw notInitialised("Argon2");
    length ??= checkBytes(output, "the output buffer").length - outputOffset;
    const target = outputRange(output, outputOffset, checkInteger(length, "the output length"));
    checkSize(
      length,
      { min: MIN_OUTPUT, max: Infinity },
      "output",
      "Argon2",
      IllegalStateException,
    );
    const bytes = typeof password === "string"
      ? parameters.getCharToByteConverter().convert(password)
      : checkBytes(password, "the password");
    const derived = derive(parameters, bytes, length);
    if (typeof password === "string") bytes.fill(0);
    target.set(derived);
    derived.fill(0);
    return length;
  }
}
