import { type ByteArray, IllegalArgumentException, type RandomSource } from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  checkOptions,
  checkString,
  copyOf,
  describeType,
  listChoices,
  systemRandom,
} from "@merlon/core/internal";
import { checkIterations, jdkUtf8 } from "@merlon/pbkdf/internal";

/** The settings of Jasypt's `StandardPBEStringEncryptor`, with its defaults. */
export interface JasyptOptions {
  /** Any text but the empty one. It is normalised to NFC, as in Jasypt. */
  readonly password: string;
  /** A password-based cipher of SunJCE or BC. The default is "PBEWithMD5AndDES". */
  readonly algorithm?: string;
  /** Jasypt's `keyObtentionIterations`. The default is 1000. */
  readonly iterations?: number;
  /** Jasypt's `NoIvGenerator`, the default, or its `RandomIvGenerator`. */
  readonly ivGenerator?: "none" | "random";
  /**
   * Jasypt's `RandomSaltGenerator`, the default; its `ZeroSaltGenerator`; or its
   * `StringFixedSaltGenerator` (UTF-8) or `ByteArrayFixedSaltGenerator`. Only a random salt is stored
   * in the value. With another, and no IV, equal texts give equal values.
   */
  readonly saltGenerator?: "random" | "zero" | { readonly fixed: string | ByteArray };
  /** Jasypt's `stringOutputType`. The default is "base64". */
  readonly output?: "base64" | "hex";
  /** Jasypt's `providerName`. By default, SunJCE if it has the algorithm, and otherwise BC. */
  readonly provider?: "SunJCE" | "BC";
  /** The source of salts and IVs. The default is the host's generator. */
  readonly random?: RandomSource;
}

const NAMES = [
  "password",
  "algorithm",
  "iterations",
  "ivGenerator",
  "saltGenerator",
  "output",
  "provider",
  "random",
];

function checkChoice<T extends string>(value: T, choices: readonly T[], option: string): T {
  if (choices.includes(value)) return value;
  throw new IllegalArgumentException(
    `No ${option} "${String(value)}": use ${listChoices(choices.map((choice) => `"${choice}"`))}`,
  );
}

/** Checked options, with the defaults filled in. */
export type Settings = Required<Omit<JasyptOptions, "provider">> & Pick<JasyptOptions, "provider">;

/** Checks the options and fills in the defaults. */
export function settle(options: JasyptOptions): Settings {
  checkOptions(options, NAMES, "JasyptEncryptor");
  const { algorithm = "PBEWithMD5AndDES", iterations = 1000, provider, random = systemRandom } =
    options;
  const password = checkString(options.password, "the password").normalize("NFC");
  if (password === "") {
    throw new IllegalArgumentException(
      "Cannot use an empty password: Jasypt needs 1 character or more",
    );
  }
  if (typeof random?.nextBytes !== "function") {
    throw new IllegalArgumentException(
      "Cannot use that as a source of randomness: pass a SecureRandom",
    );
  }
  return {
    password,
    algorithm: checkString(algorithm, "the algorithm's name"),
    iterations: checkIterations(checkInteger(iterations, "the iteration count", 1)),
    ivGenerator: checkChoice(options.ivGenerator ?? "none", ["none", "random"], "ivGenerator"),
    saltGenerator: options.saltGenerator ?? "random",
    output: checkChoice(options.output ?? "base64", ["base64", "hex"], "output"),
    provider: provider === undefined
      ? undefined
      : checkChoice(provider, ["SunJCE", "BC"] as const, "provider"),
    random,
  };
}

/** The salt that every value shares, or undefined if each has its own. */
export function sharedSalt({ saltGenerator }: Settings, size: number): Uint8Array | undefined {
  if (saltGenerator === "random") return undefined;
  if (saltGenerator === "zero") return new Uint8Array(size);
  if (typeof saltGenerator !== "object" || !("fixed" in saltGenerator)) {
    const received = typeof saltGenerator === "string"
      ? `"${saltGenerator}"`
      : describeType(saltGenerator);
    throw new IllegalArgumentException(
      `Cannot use ${received} as the saltGenerator: use "random", "zero" or { fixed: salt }`,
    );
  }
  checkOptions(saltGenerator, ["fixed"], "saltGenerator");
  const { fixed } = saltGenerator;
  const salt = typeof fixed === "string" ? jdkUtf8(fixed) : checkBytes(fixed, "the fixed salt");
  // Jasypt takes the start of a longer salt.
  if (salt.length >= size) return copyOf(salt.subarray(0, size));
  throw new IllegalArgumentException(
    `Cannot use a ${salt.length}-byte fixed salt with this algorithm: use ${size} bytes or more`,
  );
}
