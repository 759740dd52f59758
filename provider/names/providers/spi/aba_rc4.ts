import { checkByte } from "@merlon/core/internal";
import { DelegatingCipherSpi } from "@merlon/symmetric/delegating-spi";
import { bcCipher } from "./named.ts";

/**
 * RC4 as the JCE of Australian Business Access (ABA) has it. Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, RC4, SecretKeySpec } from "@merlon/merlon";
 *
 * const rc4 = new RC4();
 * rc4.engineInit(Cipher.ENCRYPT_MODE, new SecretKeySpec(Uint8Array.of(1, 2, 3, 4, 5), "RC4"));
 * assertEquals([rc4.cipher(0), rc4.cipher(0)], [0xb2, 0x39]);
 * ```
 */
export class RC4 extends DelegatingCipherSpi {
  /** The name of the class in Java. */
  static readonly ident: string = "au.net.aba.crypto.provider.RC4";

  /** Makes a cipher, which needs `engineInit` before use. */
  constructor() {
    super(bcCipher("RC4"));
  }

  /** Encrypts or decrypts the next byte, which may be signed. The result is from 0 to 255. */
  cipher(byte: number): number {
    return this.engineUpdate(Uint8Array.of(checkByte(byte)))[0];
  }
}
