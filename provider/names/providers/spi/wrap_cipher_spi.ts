import {
  BadPaddingException,
  IllegalArgumentException,
  InvalidKeyException,
  type Wrapper,
} from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { DelegatingCipherSpi, factoryOf, type SpiFactory } from "@merlon/symmetric/delegating-spi";
import { wrapCipher } from "@merlon/wrappers/internal";
import { bcCipher } from "./named.ts";

function factoryOver(wrapper: Wrapper): SpiFactory {
  if (typeof wrapper?.wrap !== "function") {
    throw new IllegalArgumentException(
      `Cannot wrap keys with ${describeType(wrapper)}: pass a wrapper, such as new AESWrapEngine()`,
    );
  }
  const name = wrapper.getAlgorithmName();
  return factoryOf(() =>
    wrapCipher([name], {
      keying: { name, grade: "legacy", keySizes: { min: 1, max: Infinity } },
      BadIv: InvalidKeyException,
      Damaged: BadPaddingException,
      create: () => wrapper,
    })
  );
}

/**
 * Bouncy Castle 1.11's base of a cipher that wraps keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, SecretKeySpec, WrapCipherSpi } from "@merlon/merlon";
 *
 * const hex = Uint8Array.fromHex;
 * const spi = new WrapCipherSpi.AESWrap();
 * spi.engineInit(Cipher.WRAP_MODE, new SecretKeySpec(hex("000102030405060708090a0b0c0d0e0f"), "AES"));
 * const wrapped = spi.engineWrap(new SecretKeySpec(hex("00112233445566778899aabbccddeeff"), "AES"));
 * assertEquals(wrapped.toHex(), "1fa68b0a8112b447aef34bd8fb5a7b829d3e862371d2cfe5");
 * ```
 */
export class WrapCipherSpi extends DelegatingCipherSpi {
  /** The digest MD5, for a password scheme. */
  static readonly MD5 = 0;
  /** The digest SHA-1. */
  static readonly SHA1 = 1;
  /** The digest RIPEMD-160. */
  static readonly RIPEMD160 = 2;
  /** The digest Tiger. */
  static readonly TIGER = 3;
  /** The derivation of PKCS #5 scheme 1. */
  static readonly PKCS5S1 = 0;
  /** The derivation of PKCS #5 scheme 2. */
  static readonly PKCS5S2 = 1;
  /** The derivation of PKCS #12. */
  static readonly PKCS12 = 2;

  /** AES key wrap (RFC 3394). */
  static readonly AESWrap: new () => WrapCipherSpi = class AESWrap extends WrapCipherSpi {
    constructor() {
      super(bcCipher("AESWRAP"));
    }
  };

  /** Wraps with `wrapEngine` or, without one, with the subclass's own `engineDoFinal`. */
  protected constructor(wrapEngine?: Wrapper | SpiFactory) {
    super(
      wrapEngine === undefined || typeof wrapEngine === "function"
        ? wrapEngine
        : factoryOver(wrapEngine),
    );
  }
}
