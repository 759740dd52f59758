import { type BlockCipher, IllegalArgumentException } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { KeyWrap, type WrapSettings } from "./key_wrap.ts";

/** The length byte and the three check bytes. */
const HEADER = 4;

/**
 * The key wrap of RFC 3211, for CMS's password recipients: two passes of CBC over up to 255 bytes.
 * It needs an IV, and detects a wrong key but not every change. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 * import { RFC3211WrapEngine } from "@merlon/key-wrap";
 *
 * const hex = Uint8Array.fromHex;
 * const wrapper = new RFC3211WrapEngine(new DESEngine());
 * const key = new KeyParameter(hex("d1daa78615f287e6"));
 * wrapper.init(false, new ParametersWithIV(key, hex("efe598ef21b33d6d")));
 * assertEquals(wrapper.unwrap(hex("b81b2565ee373ca6dedca26a178b0c10")), hex("8c627c897323a2f8"));
 * ```
 */
export class RFC3211WrapEngine extends KeyWrap {
  /** Makes a wrapper over `engine`. */
  constructor(engine: BlockCipher) {
    super(engine, {
      name: "RFC 3211 key wrap",
      blockSizes: { min: 8, max: 64 },
      ivSize: (_, blockSize) => blockSize,
      needsIv: true,
    });
  }

  /** The names of the engine and the wrap, such as "AES/RFC3211Wrap". */
  override getAlgorithmName(): string {
    return `${super.getAlgorithmName()}/RFC3211Wrap`;
  }

  /** The header and the key, filled to two blocks or more. */
  protected wrappedSize(length: number): number {
    return this.blockSize * Math.max(2, Math.ceil((HEADER + length) / this.blockSize));
  }

  /** The header. */
  protected override get overhead(): number {
    return HEADER;
  }

  /** RFC 3211, 2.3.1. */
  protected seal(key: Uint8Array, output: Uint8Array, { iv, random }: WrapSettings): void {
    if (key.length > 255) {
      throw new IllegalArgumentException(
        `Cannot wrap ${key.length} bytes with RFC 3211 key wrap: the limit is 255`,
      );
    }
    random.nextBytes(output.subarray(HEADER + key.length));
    output.set(key, HEADER);
    output[0] = key.length;
    for (let i = 1; i < HEADER; i++) output[i] = ~output[i + 3];
    const transform = this.transform("cbcEncrypt", output.length);
    const chain = copyOf(iv!);
    transform.cbcEncrypt(chain, output, output);
    transform.cbcEncrypt(chain, output, output);
  }

  /** RFC 3211, 2.3.2. */
  protected open(data: Uint8Array, { iv }: WrapSettings): Uint8Array | undefined {
    const size = this.blockSize;
    this.checkLength(data, size, 2 * size);
    // The second pass began from the last block of the first, so that block comes out first.
    const transform = this.transform("cbcDecrypt", data.length);
    const chain = data.slice(-size);
    transform.cbcDecrypt(data.slice(-2 * size, -size), chain, chain);
    transform.cbcDecrypt(chain, data, data);
    transform.cbcDecrypt(copyOf(iv!), data, data);
    let faults = (data.length - HEADER - data[0]) >>> 31;
    for (let i = 1; i < HEADER; i++) faults |= data[i] ^ data[i + 3] ^ 0xff;
    return faults === 0 ? data.subarray(HEADER, HEADER + data[0]) : undefined;
  }
}
