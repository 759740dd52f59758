import { type BlockCipher, DataLengthException } from "@merlon/core";
import { dataView } from "@merlon/core/internal";
import { KeyWrap, type WrapSettings } from "./key_wrap.ts";
import { rfcPasses } from "./passes.ts";

/** The constant half of the initial value of RFC 5649, 3. */
export const RFC5649_IV: Uint8Array = /* @__PURE__ */ Uint8Array.of(0xa6, 0x59, 0x59, 0xa6);

const LONGEST = 2 ** 32 - 1;

/**
 * The key wrap with padding of RFC 5649 (NIST's KWP), for 1 byte or more. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { KeyParameter } from "@merlon/core";
 * import { RFC5649WrapEngine } from "@merlon/key-wrap";
 *
 * const key = Uint8Array.fromHex("5840df6e29b02af1ab493b705bf16ea1ae8338f4dcc176a8");
 * const wrapper = new RFC5649WrapEngine(new AESEngine());
 * wrapper.init(true, new KeyParameter(key));
 * const wrapped = wrapper.wrap(Uint8Array.fromHex("466f7250617369"));
 * assertEquals(wrapped.toHex(), "afbeb0f07dfbf5419200f2ccb50bb24f");
 * ```
 */
export class RFC5649WrapEngine extends KeyWrap {
  /** `engine` has 16-byte blocks. */
  constructor(engine: BlockCipher) {
    super(engine, { name: "RFC 5649 key wrap", blockSizes: [16], ivSize: () => 4 });
  }

  /** The IV, the length and the padded key. */
  protected wrappedSize(length: number): number {
    if (length <= LONGEST) return 8 + 8 * Math.ceil(length / 8);
    throw new DataLengthException(
      `Cannot wrap ${length} bytes with RFC 5649 key wrap: the limit is ${LONGEST}`,
    );
  }

  /** RFC 5649, 4.1. */
  protected seal(key: Uint8Array, output: Uint8Array, { iv = RFC5649_IV }: WrapSettings): void {
    this.checkLength(key, 1, 1);
    output.set(iv);
    dataView(output).setUint32(4, key.length);
    output.set(key, 8);
    rfcPasses(this.transform("ecb", 16), true, output);
  }

  /** RFC 5649, 4.2. The three checks of its section 3 take the same time, whichever fails. */
  protected open(data: Uint8Array, { iv = RFC5649_IV }: WrapSettings): Uint8Array | undefined {
    this.checkLength(data, 8, 16);
    rfcPasses(this.transform("ecb", 16), false, data);
    const padding = (data.length - 8 - dataView(data).getInt32(4)) | 0;
    let faults = padding >>> 3;
    for (let i = 0; i < 4; i++) faults |= data[i] ^ iv[i];
    for (let i = 0; i < 7; i++) faults |= data[data.length - 1 - i] & ((i - padding) >> 31);
    return faults === 0 ? data.subarray(8, data.length - padding) : undefined;
  }
}
