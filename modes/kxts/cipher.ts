import { BufferedBlockCipher } from "@merlon/buffered";
import {
  type BlockCipher,
  type CipherParameters,
  IllegalArgumentException,
  ParametersWithIV,
} from "@merlon/core";
import { checkSize, copyInto, dataView, describeType, range, xor } from "@merlon/core/internal";
import { BlockMode, reductionOf } from "@merlon/mode-base";

/** The most bytes in one call of the engine. They and their tweaks stay in the processor's cache. */
const RUN = 32768;

/** Fills `tweaks` after its first block: each block is the one before times x, little-endian. */
function extendTweaks(tweaks: DataView, size: number, end: number): void {
  const reduction = reductionOf(size);
  for (let start = size; start < end; start += size) {
    let carry = reduction & (tweaks.getInt32(start - 4, true) >> 31);
    for (let at = start; at < start + size; at += 4) {
      const word = tweaks.getInt32(at - size, true);
      tweaks.setInt32(at, (word << 1) ^ carry, true);
      carry = word >>> 31;
    }
  }
}

/** The mode on whole blocks. Its IV is the encryption of the caller's, and its register the last tweak. */
class TweakedBlocks extends BlockMode {
  constructor(engine: BlockCipher) {
    super(engine, "KXTS");
    checkSize(engine.getBlockSize(), [16, 32, 64], "block", "KXTS");
  }

  override init(forEncryption: boolean, parameters: CipherParameters): void {
    const { state } = this;
    const key = parameters instanceof ParametersWithIV && parameters.getParameters();
    if (!key) {
      throw new IllegalArgumentException(
        `Cannot initialise ${state.name} with ${
          describeType(parameters)
        }: pass a ParametersWithIV that has a key`,
      );
    }
    state.init(true, parameters);
    state.transform("ecb", state.iv.length).ecb(state.iv, state.iv);
    if (!forEncryption) state.engine.init(false, key);
    this.reset();
  }

  protected process(input: Uint8Array, output: Uint8Array): void {
    const { register } = this.state;
    const size = register.length;
    const tweaks = new Uint8Array(size + Math.min(RUN, input.length));
    const view = dataView(tweaks);
    for (let at = 0; at < input.length; at += RUN) {
      const target = range(output, at, Math.min(at + RUN, input.length));
      const transform = this.state.transform("ecb", target.length);
      const masks = range(tweaks, size);
      tweaks.set(register);
      extendTweaks(view, size, size + target.length);
      copyInto(tweaks, target.length, register, 0, size);
      xor(range(input, at, at + target.length), masks, target);
      transform.ecb(target, target);
      xor(target, masks, target);
    }
    tweaks.fill(0);
  }
}

/**
 * The XTS mode of DSTU 7624:2014, for storage. The IV is one block, and a message is whole blocks.
 * Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { DSTU7624Engine } from "@merlon/kalyna";
 * import { KXTSBlockCipher } from "@merlon/kxts";
 *
 * const counting = (start: number) => new Uint8Array(16).map((_, i) => start + i);
 * const cipher = new KXTSBlockCipher(new DSTU7624Engine(128));
 * cipher.init(true, new ParametersWithIV(new KeyParameter(counting(0)), counting(16)));
 * assertEquals(cipher.processPacket(counting(32)).toHex(), "b3e431b3fbaf31108c302669ee7116d1");
 * ```
 */
export class KXTSBlockCipher extends BufferedBlockCipher {
  readonly #engine: BlockCipher;

  /** Makes the mode over an engine with blocks of 16, 32 or 64 bytes. */
  constructor(engine: BlockCipher) {
    super(new TweakedBlocks(engine));
    this.#engine = engine;
  }

  /** The engine under the mode. */
  override getUnderlyingCipher(): BlockCipher {
    return this.#engine;
  }
}
