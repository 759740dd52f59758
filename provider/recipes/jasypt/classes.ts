// Jasypt's own classes, which are set up through setters, as adapters over `JasyptEncryptor`.

import { IllegalArgumentException, IllegalStateException } from "@merlon/core";
import { checkInteger, checkString, describeType, INTERNAL } from "@merlon/core/internal";
import { JasyptEncryptor } from "./encryptor.ts";
import type { JasyptOptions } from "./options.ts";

/**
 * For `setIvGenerator`: a random IV in each value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RandomIvGenerator, StandardPBEStringEncryptor } from "@merlon/jasypt";
 *
 * const encryptor = new StandardPBEStringEncryptor();
 * encryptor.setPassword("correct horse");
 * encryptor.setAlgorithm("PBEWithHMACSHA512AndAES_256");
 * encryptor.setIvGenerator(new RandomIvGenerator());
 * const value = "ORf65qs3PN+29vAhzCOpPv7/9G9MqBZne3Q1mOmofOwM95MYlifQRPkfg2QaZ4CT";
 * assertEquals(encryptor.decrypt(value), "s3cret");
 * ```
 */
export class RandomIvGenerator {
  /** It takes no name of a generator. */
  constructor(...none: []) {
    if (none.length === 0) return;
    throw new IllegalArgumentException("Cannot choose the source of IVs: pass nothing");
  }
}

/** For each of Jasypt's generators that takes no argument, the option that stands for it. */
const GENERATORS: Readonly<Record<string, Partial<JasyptOptions>>> = {
  "org.jasypt.iv.NoIvGenerator": { ivGenerator: "none" },
  "org.jasypt.iv.RandomIvGenerator": { ivGenerator: "random" },
  "org.jasypt.salt.RandomSaltGenerator": { saltGenerator: "random" },
  "org.jasypt.salt.ZeroSaltGenerator": { saltGenerator: "zero" },
};

/**
 * Settings to pass to `setConfig`. They are checked when the encryptor starts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SimpleStringPBEConfig, StandardPBEStringEncryptor } from "@merlon/jasypt";
 *
 * const config = new SimpleStringPBEConfig();
 * config.setPassword("correct horse");
 * config.setAlgorithm("PBEWithMD5AndTripleDES");
 * const encryptor = new StandardPBEStringEncryptor();
 * encryptor.setConfig(config);
 * assertEquals(encryptor.decrypt("GtXh4SQSt+l5DJx2dUMKAw=="), "s3cret");
 * ```
 */
export class SimpleStringPBEConfig {
  readonly #options: Partial<JasyptOptions> = {};

  /** Records settings. */
  protected set(options: Partial<JasyptOptions>): void {
    Object.assign(this.#options, options);
  }

  /** @internal What was set. */
  [INTERNAL](): Partial<JasyptOptions> {
    return this.#options;
  }

  /** Sets the password. */
  setPassword(password: string): void {
    this.set({ password });
  }

  /** Sets the name of the password-based cipher. */
  setAlgorithm(algorithm: string): void {
    this.set({ algorithm });
  }

  /** Sets the iteration count. */
  setKeyObtentionIterations(iterations: number | string): void {
    this.set({ iterations: Number(iterations) });
  }

  /** Takes "SunJCE", "BC" or null. */
  setProviderName(name: string | null): void {
    this.set({ provider: (name ?? undefined) as JasyptOptions["provider"] });
  }

  /** Takes "base64" or "hexadecimal". */
  setStringOutputType(type: string): void {
    const output = /^hex/i.test(checkString(type, "the output type")) ? "hex" : type.toLowerCase();
    this.set({ output: output as JasyptOptions["output"] });
  }

  /** Takes a `RandomIvGenerator`. */
  setIvGenerator(generator: RandomIvGenerator): void {
    if (generator instanceof RandomIvGenerator) return this.set({ ivGenerator: "random" });
    throw new IllegalArgumentException(
      `Cannot make IVs with ${describeType(generator)}: pass a RandomIvGenerator`,
    );
  }

  /** Takes the full name of `RandomIvGenerator` or `NoIvGenerator`. */
  setIvGeneratorClassName(name: string): void {
    this.#setGenerator(name, ".iv.");
  }

  /** Takes the full name of `RandomSaltGenerator` or `ZeroSaltGenerator`. */
  setSaltGeneratorClassName(name: string): void {
    this.#setGenerator(name, ".salt.");
  }

  /** Checks the size. One cipher serves any pool, since calls are synchronous. */
  setPoolSize(size: number | string): void {
    checkInteger(Number(size), "the pool's size", 1);
  }

  #setGenerator(name: string, kind: string): void {
    const names = Object.keys(GENERATORS).filter((known) => known.includes(kind));
    if (names.includes(name)) return this.set(GENERATORS[name]);
    throw new IllegalArgumentException(`No generator "${name}": use ${names.join(" or ")}`);
  }
}

/**
 * Jasypt's encryptor of text. `PooledPBEStringEncryptor` and `BasicTextEncryptor` are the same class.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { StandardPBEStringEncryptor } from "@merlon/jasypt";
 *
 * const encryptor = new StandardPBEStringEncryptor();
 * encryptor.setPassword("pw-2900023257436008535");
 * encryptor.setKeyObtentionIterations(2837);
 * assertEquals(encryptor.decrypt("vtLbiGW+lKvgAUHscBEKY7ucGqgFZ27hFENa9u7lVbw="), "jdbc:secret--364462829");
 * ```
 */
export class StandardPBEStringEncryptor extends SimpleStringPBEConfig {
  #config: SimpleStringPBEConfig | undefined;
  #encryptor: JasyptEncryptor | undefined;

  /** Refuses a change once the encryptor has started. */
  protected override set(options: Partial<JasyptOptions>): void {
    if (!this.#encryptor) return super.set(options);
    throw new IllegalStateException("Cannot change an encryptor that has started: make a new one");
  }

  /** Takes the settings that this object's own setters leave open from `config`. */
  setConfig(config: SimpleStringPBEConfig): void {
    if (!(config instanceof SimpleStringPBEConfig)) {
      throw new IllegalArgumentException(
        `Cannot take settings from ${describeType(config)}: pass a SimpleStringPBEConfig`,
      );
    }
    this.set({});
    this.#config = config;
  }

  /** Checks the settings and starts, as the first `encrypt` or `decrypt` does. */
  initialize(): void {
    const options = { ...this.#config?.[INTERNAL](), ...this[INTERNAL]() };
    this.#encryptor ??= new JasyptEncryptor(options as JasyptOptions);
  }

  /** Encrypts text. Null gives null. */
  encrypt(text: string): string;
  /** The same for text that may be null. */
  encrypt(text: string | null): string | null;
  encrypt(text: string | null): string | null {
    this.initialize();
    return this.#encryptor!.encrypt(text);
  }

  /** Decrypts a value. Null gives null. */
  decrypt(encrypted: string): string;
  /** The same for a value that may be null. */
  decrypt(encrypted: string | null): string | null;
  decrypt(encrypted: string | null): string | null {
    this.initialize();
    return this.#encryptor!.decrypt(encrypted);
  }
}

/**
 * An encryptor that is set to "PBEWithMD5AndTripleDES".
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { StrongTextEncryptor } from "@merlon/jasypt";
 *
 * const encryptor = new StrongTextEncryptor();
 * encryptor.setPassword("correct horse");
 * assertEquals(encryptor.decrypt("GtXh4SQSt+l5DJx2dUMKAw=="), "s3cret");
 * ```
 */
export class StrongTextEncryptor extends StandardPBEStringEncryptor {
  /** Set the password next. */
  constructor() {
    super();
    this.set({ algorithm: "PBEWithMD5AndTripleDES" });
  }
}

/**
 * An encryptor that is set to "PBEWithHMACSHA512AndAES_256" and a random IV.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AES256TextEncryptor } from "@merlon/jasypt";
 *
 * const encryptor = new AES256TextEncryptor();
 * encryptor.setPassword("correct horse");
 * const value = "ORf65qs3PN+29vAhzCOpPv7/9G9MqBZne3Q1mOmofOwM95MYlifQRPkfg2QaZ4CT";
 * assertEquals(encryptor.decrypt(value), "s3cret");
 * ```
 */
export class AES256TextEncryptor extends StandardPBEStringEncryptor {
  /** Set the password next. */
  constructor() {
    super();
    this.set({ algorithm: "PBEWithHMACSHA512AndAES_256", ivGenerator: "random" });
  }
}
