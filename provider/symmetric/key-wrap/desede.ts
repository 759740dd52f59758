import { constantTimeEqual, copyOf, hexBytes, randomBytes } from "@merlon/core/internal";
import { DESedeEngine } from "@merlon/desede";
import { SHA1Digest } from "@merlon/digests";
import { KeyWrap, type WrapSettings } from "@merlon/key-wrap/internal";

/** The IV of the second pass, from RFC 3217, 3.1. */
const OUTER_IV = "4adda22c79e82105";

/** The key checksum of RFC 3217, 2. */
function checksum(key: Uint8Array): Uint8Array {
  const sha1 = new SHA1Digest();
  sha1.update(key);
  return sha1.doFinal().subarray(0, 8);
}

/**
 * Triple-DES key wrap (RFC 3217), for a multiple of 8 bytes. Without an IV, it draws one for each
 * key. The IV travels in the result, so unwrapping takes none. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DESedeWrapEngine, KeyParameter } from "@merlon/merlon";
 *
 * const hex = Uint8Array.fromHex;
 * const wrapper = new DESedeWrapEngine();
 * wrapper.init(false, new KeyParameter(new Uint8Array(16)));
 * const wrapped = hex("8b4aea99aec48130ce6584d852b2550f7d185a3d965f63e260e2c86311d6f11d");
 * assertEquals(wrapper.unwrap(wrapped).toHex(), "000102030405060708090a0b0c0d0e0f");
 * ```
 */
export class DESedeWrapEngine extends KeyWrap {
  /** Makes a wrapper, which needs `init` before use. */
  constructor() {
    super(new DESedeEngine(), {
      name: "DESede key wrap",
      blockSizes: [8],
      ivSize: (forWrapping) => forWrapping ? 8 : 0,
    });
  }

  /** The IV, the key and the checksum. */
  protected wrappedSize(length: number): number {
    return length + 16;
  }

  /** RFC 3217, 3.1. */
  protected seal(key: Uint8Array, output: Uint8Array, { iv, random }: WrapSettings): void {
    this.checkLength(key, 8, 0);
    const chain = iv ? copyOf(iv) : randomBytes(8, random);
    const body = output.subarray(8);
    const transform = this.transform("cbcEncrypt", output.length);
    output.set(chain);
    body.set(key);
    body.set(checksum(key), key.length);
    transform.cbcEncrypt(chain, body, body);
    transform.cbcEncrypt(hexBytes(OUTER_IV), output.reverse(), output);
  }

  /** RFC 3217, 3.2. */
  protected open(data: Uint8Array): Uint8Array | undefined {
    this.checkLength(data, 8, 16);
    const transform = this.transform("cbcDecrypt", data.length);
    const body = data.subarray(8);
    const key = body.subarray(0, -8);
    transform.cbcDecrypt(hexBytes(OUTER_IV), data, data);
    transform.cbcDecrypt(data.reverse().slice(0, 8), body, body);
    return constantTimeEqual(checksum(key), body.subarray(-8)) ? key : undefined;
  }
}
