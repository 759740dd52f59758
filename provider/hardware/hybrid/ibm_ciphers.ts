// The password-based cipher classes of IBM's hybrid provider, for code that constructs them.

import { Cipher, Security } from "@merlon/jce";
import { spiOf } from "@merlon/jce/internal";
import { DelegatingCipherSpi, type SpiFactory } from "@merlon/symmetric/delegating-spi";
import { HybridProvider } from "./provider.ts";

/** A cipher of the registered `HybridProvider`, which hears of its failovers, or of a new one. */
function routed(name: string): SpiFactory {
  return (mode = "CBC", padding = "PKCS5Padding") => {
    const registered = Security.getProviders().find((provider) =>
      provider instanceof HybridProvider
    );
    return spiOf(
      Cipher.getInstance(`${name}/${mode}/${padding}`, registered ?? new HybridProvider()),
    );
  };
}

/**
 * "PBEwithMD2andRC2" on whichever registered provider serves it. Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, PBEKeySpec, PBEParameterSpec, SecretKeyFactory } from "@merlon/merlon";
 * import { PBEwithMD2andRC2CipherHybrid } from "@merlon/hybrid";
 *
 * const factory = SecretKeyFactory.getInstance("PBEwithMD2andRC2");
 * const key = factory.generateSecret(new PBEKeySpec("2cV3g(|k<.0OQATO:[/"));
 * const spec = new PBEParameterSpec(Uint8Array.fromHex("d2c90981e2545b83"), 33);
 * const spi = new PBEwithMD2andRC2CipherHybrid();
 * spi.engineInit(Cipher.ENCRYPT_MODE, key, spec);
 * assertEquals(spi.engineDoFinal(Uint8Array.fromHex("d154405536ef57")).toHex(), "68db3bee089c8170");
 * ```
 */
export class PBEwithMD2andRC2CipherHybrid extends DelegatingCipherSpi {
  /** Takes a mode and a padding, or neither for CBC with PKCS5Padding. */
  constructor(mode?: string, padding?: string) {
    super(routed("PBEwithMD2andRC2"), mode, padding);
  }
}

/**
 * "PBEwithSHA1andTripleDES" on whichever registered provider serves it. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, PBEKeySpec, PBEParameterSpec, SecretKeyFactory } from "@merlon/merlon";
 * import { PBEwithSHA1andTripleDESCipherHybrid } from "@merlon/hybrid";
 *
 * const factory = SecretKeyFactory.getInstance("PBEwithSHA1andTripleDES");
 * const key = factory.generateSecret(new PBEKeySpec("2cV3g(|k<.0OQATO:[/"));
 * const spec = new PBEParameterSpec(Uint8Array.fromHex("d2c90981e2545b83"), 33);
 * const spi = new PBEwithSHA1andTripleDESCipherHybrid();
 * spi.engineInit(Cipher.ENCRYPT_MODE, key, spec);
 * assertEquals(spi.engineDoFinal(Uint8Array.fromHex("d154405536ef57")).toHex(), "7e0c466fc1e64468");
 * ```
 */
export class PBEwithSHA1andTripleDESCipherHybrid extends DelegatingCipherSpi {
  /** Takes a mode and a padding, or neither for CBC with PKCS5Padding. */
  constructor(mode?: string, padding?: string) {
    super(routed("PBEwithSHA1andTripleDES"), mode, padding);
  }
}

/**
 * "PBEwithSHAand3KeyTripleDES" on whichever registered provider serves it. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, PBEKeySpec, PBEParameterSpec, SecretKeyFactory } from "@merlon/merlon";
 * import { PBEwithSHAand3KeyTripleDESCipherHybrid } from "@merlon/hybrid";
 *
 * const factory = SecretKeyFactory.getInstance("PBEwithSHAand3KeyTripleDES");
 * const key = factory.generateSecret(new PBEKeySpec("2cV3g(|k<.0OQATO:[/"));
 * const spec = new PBEParameterSpec(Uint8Array.fromHex("d2c90981e2545b83"), 33);
 * const spi = new PBEwithSHAand3KeyTripleDESCipherHybrid();
 * spi.engineInit(Cipher.ENCRYPT_MODE, key, spec);
 * assertEquals(spi.engineDoFinal(Uint8Array.fromHex("d154405536ef57")).toHex(), "7e0c466fc1e64468");
 * ```
 */
export class PBEwithSHAand3KeyTripleDESCipherHybrid extends DelegatingCipherSpi {
  /** Takes a mode and a padding, or neither for CBC with PKCS5Padding. */
  constructor(mode?: string, padding?: string) {
    super(routed("PBEwithSHAand3KeyTripleDES"), mode, padding);
  }
}
