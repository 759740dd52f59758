// The cipher classes of IBM's CCA provider, for code that constructs them.

import { lazy } from "@merlon/core/internal";
import { SimulatedDevice } from "@merlon/device";
import { Security } from "@merlon/jce";
import { DelegatingCipherSpi, factoryOf, type SpiFactory } from "@merlon/symmetric/delegating-spi";
import { HardwareProvider } from "./provider.ts";

const ownProvider = /* @__PURE__ */ lazy(() => new HardwareProvider(new SimulatedDevice()));

/** A cipher of the first registered `HardwareProvider` or, if there is none, of a device of its own. */
function onDevice(name: string): SpiFactory {
  return factoryOf(() => {
    const registered = Security.getProviders().find((provider) =>
      provider instanceof HardwareProvider
    );
    return (registered ?? ownProvider()).getService("Cipher", name)!;
  });
}

function aesOnDevice(mode?: string, padding?: string): ReturnType<SpiFactory> {
  return onDevice(mode?.toUpperCase() === "GCM" ? "AES/GCM/NoPadding" : "AES")(mode, padding);
}

/**
 * AES on the device of the registered `HardwareProvider`; without one, it takes only RAW keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESCipher, Cipher, SecretKeySpec } from "@merlon/merlon";
 *
 * const zeros = new Uint8Array(16);
 * const spi = new AESCipher("ECB", "NoPadding");
 * spi.engineInit(Cipher.ENCRYPT_MODE, new SecretKeySpec(zeros, "AES"));
 * assertEquals(spi.engineDoFinal(zeros, 0, 16).toHex(), "66e94bd4ef8a2c3b884cfa59ca342b2e");
 * ```
 */
export class AESCipher extends DelegatingCipherSpi {
  /** The size in bits of GCM's tag when no `GCMParameterSpec` is given. */
  static readonly DEFAULT_TAG_LENGTH = 128;

  /** Takes a mode and a padding, or neither for CBC with PKCS5Padding. */
  constructor(mode?: string, padding?: string) {
    super(aesOnDevice, mode, padding);
  }
}

/**
 * DES on the device of the registered `HardwareProvider`; without one, it takes only RAW keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, DESCipher, SecretKeySpec } from "@merlon/merlon";
 *
 * const zeros = new Uint8Array(DESCipher.DES_BLOCK_SIZE);
 * const spi = new DESCipher("ECB", "NoPadding");
 * spi.engineInit(Cipher.ENCRYPT_MODE, new SecretKeySpec(zeros, "DES"));
 * assertEquals(spi.engineDoFinal(zeros, 0, 8).toHex(), "8ca64de9c1b123a7");
 * ```
 */
export class DESCipher extends DelegatingCipherSpi {
  /** The size of a block in bytes. */
  static readonly DES_BLOCK_SIZE = 8;

  /** Takes a mode and a padding, or neither for ECB with PKCS5Padding. */
  constructor(mode?: string, padding?: string) {
    super(onDevice("DES"), mode, padding);
  }
}

/**
 * The cipher "Kyber", on the device of the registered `HardwareProvider` if there is one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, KeyPairGenerator, KyberCipher } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ML-KEM-768").generateKeyPair();
 * const spi = new KyberCipher();
 * spi.engineInit(Cipher.ENCRYPT_MODE, pair.getPublic());
 * const sealed = spi.engineDoFinal(Uint8Array.of(7));
 * spi.engineInit(Cipher.DECRYPT_MODE, pair.getPrivate());
 * assertEquals(spi.engineDoFinal(sealed), Uint8Array.of(7));
 * ```
 */
export class KyberCipher extends DelegatingCipherSpi {
  /** Makes a cipher, which needs `engineInit` before use. */
  constructor() {
    super(onDevice("Kyber"));
  }
}
