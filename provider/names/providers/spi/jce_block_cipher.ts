import type { BlockCipher } from "@merlon/core";
import type { SpiFactory } from "@merlon/symmetric/delegating-spi";
import { passwordCipher, plainCipher } from "./engine_ciphers.ts";
import { bcCipher } from "./named.ts";
import { WrapCipherSpi } from "./wrap_cipher_spi.ts";

/** One of the ready-made subclasses of {@linkcode JCEBlockCipher}. */
export type JCEBlockCipherClass = new () => JCEBlockCipher;

/**
 * Bouncy Castle 1.11's block cipher service. Its static members are the ciphers of today's provider
 * "BC", in ECB mode with PKCS #7 padding until they are told otherwise.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, JCEBlockCipher, SecretKeySpec } from "@merlon/merlon";
 *
 * const zeros = new Uint8Array(16);
 * const spi = new JCEBlockCipher.RC6();
 * spi.engineSetPadding("NoPadding");
 * spi.engineInit(Cipher.ENCRYPT_MODE, new SecretKeySpec(zeros, "RC6"));
 * assertEquals(spi.engineDoFinal(zeros, 0, 16).toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class JCEBlockCipher extends WrapCipherSpi {
  /** The cipher "AES". */
  static readonly AES: JCEBlockCipherClass = /* @__PURE__ */ this.#named("AES");
  /** The cipher "Blowfish". */
  static readonly Blowfish: JCEBlockCipherClass = /* @__PURE__ */ this.#named("Blowfish");
  /** The cipher "CAST5". */
  static readonly CAST5: JCEBlockCipherClass = /* @__PURE__ */ this.#named("CAST5");
  /** The cipher "CAST6". */
  static readonly CAST6: JCEBlockCipherClass = /* @__PURE__ */ this.#named("CAST6");
  /** The cipher "DES". */
  static readonly DES: JCEBlockCipherClass = /* @__PURE__ */ this.#named("DES");
  /** The cipher "DESede". */
  static readonly DESede: JCEBlockCipherClass = /* @__PURE__ */ this.#named("DESede");
  /** The cipher "IDEA". */
  static readonly IDEA: JCEBlockCipherClass = /* @__PURE__ */ this.#named("IDEA");
  /** The cipher "PBEWithMD5AndDES". */
  static readonly PBEWithMD5AndDES: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithMD5AndDES",
  );
  /** The cipher "PBEWithMD5AndRC2". */
  static readonly PBEWithMD5AndRC2: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithMD5AndRC2",
  );
  /** The cipher "PBEWithSHA1AndDES". */
  static readonly PBEWithSHA1AndDES: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHA1AndDES",
  );
  /** The cipher "PBEWithSHA1AndRC2". */
  static readonly PBEWithSHA1AndRC2: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHA1AndRC2",
  );
  /** The cipher "PBEWithSHAAnd128BitRC2-CBC". */
  static readonly PBEWithSHAAnd128BitRC2: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHAAnd128BitRC2-CBC",
  );
  /** The cipher "PBEWithSHAAnd40BitRC2-CBC". */
  static readonly PBEWithSHAAnd40BitRC2: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHAAnd40BitRC2-CBC",
  );
  /** The cipher "PBEWithSHAAnd2-KeyTripleDES-CBC". */
  static readonly PBEWithSHAAndDES2Key: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHAAnd2-KeyTripleDES-CBC",
  );
  /** The cipher "PBEWithSHAAnd3-KeyTripleDES-CBC". */
  static readonly PBEWithSHAAndDES3Key: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHAAnd3-KeyTripleDES-CBC",
  );
  /** The cipher "PBEWithSHAAndIDEA-CBC". */
  static readonly PBEWithSHAAndIDEA: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHAAndIDEA-CBC",
  );
  /** The cipher "PBEWithSHAAndTwofish-CBC". */
  static readonly PBEWithSHAAndTwofish: JCEBlockCipherClass = /* @__PURE__ */ this.#named(
    "PBEWithSHAAndTwofish-CBC",
  );
  /** The cipher "RC2". */
  static readonly RC2: JCEBlockCipherClass = /* @__PURE__ */ this.#named("RC2");
  /** The cipher "RC5". */
  static readonly RC5: JCEBlockCipherClass = /* @__PURE__ */ this.#named("RC5");
  /** The cipher "RC5-64". */
  static readonly RC564: JCEBlockCipherClass = /* @__PURE__ */ this.#named("RC5-64");
  /** The cipher "RC6". */
  static readonly RC6: JCEBlockCipherClass = /* @__PURE__ */ this.#named("RC6");
  /** The cipher "Rijndael". */
  static readonly Rijndael: JCEBlockCipherClass = /* @__PURE__ */ this.#named("Rijndael");
  /** The cipher "Serpent". */
  static readonly Serpent: JCEBlockCipherClass = /* @__PURE__ */ this.#named("Serpent");
  /** The cipher "Skipjack". */
  static readonly Skipjack: JCEBlockCipherClass = /* @__PURE__ */ this.#named("Skipjack");
  /** The cipher "Twofish". */
  static readonly Twofish: JCEBlockCipherClass = /* @__PURE__ */ this.#named("Twofish");

  /**
   * Serves `engine`. With the four numbers, `engine` is a `CBCBlockCipher` whose key and IV come from
   * a password: by a derivation such as `PKCS12`, with a digest such as `SHA1`, in sizes in bits.
   */
  protected constructor(
    engine: BlockCipher | SpiFactory,
    pbeType?: number,
    pbeHash?: number,
    pbeKeySize?: number,
    pbeIvSize?: number,
  ) {
    super(factoryFor(engine, [pbeType, pbeHash, pbeKeySize, pbeIvSize]));
  }

  static #named(name: string): JCEBlockCipherClass {
    return class extends JCEBlockCipher {
      constructor() {
        super(bcCipher(name));
      }
    };
  }
}

function factoryFor(engine: BlockCipher | SpiFactory, numbers: (number | undefined)[]): SpiFactory {
  if (typeof engine === "function") return engine;
  return numbers.every((number) => number === undefined)
    ? plainCipher(engine)
    : passwordCipher(engine, ...numbers);
}
