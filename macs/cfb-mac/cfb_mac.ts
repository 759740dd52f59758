import { CFBBlockCipher } from "@merlon/cfb";
import type { Backend, BlockCipher, Bytes, CipherParameters, LightweightMac } from "@merlon/core";
import { Accumulator, checkBitSize, range } from "@merlon/core/internal";

/** How many bytes are encrypted at once, which bounds the temporary memory. */
const BATCH = 16384;

class Feedback extends CFBBlockCipher {
  /** The whole block that the next segment's keystream would come from. */
  nextBlock(): Bytes {
    const { register } = this.state, block = new Uint8Array(register.length);
    this.state.transform("ecb", block.length).ecb(register, block);
    return block;
  }
}

/**
 * The MAC of cipher feedback (FIPS 81, appendix F) over any block cipher. It is sound only if all
 * messages under a key have the same length. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CFBBlockCipherMac } from "@merlon/cfb-mac";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 *
 * const key = new KeyParameter(Uint8Array.fromHex("0123456789abcdef"));
 * const mac = new CFBBlockCipherMac(new DESEngine());
 * mac.init(new ParametersWithIV(key, Uint8Array.fromHex("1234567890abcdef")));
 * mac.update(new TextEncoder().encode("7654321 Now is the time for "));
 * assertEquals(mac.doFinal().toHex(), "cd647403");
 * ```
 */
export class CFBBlockCipherMac extends Accumulator implements LightweightMac {
  readonly #mode: Feedback;
  readonly #macSize: number;
  #length = 0;

  /** Both sizes are multiples of 8. The MAC is by default half a block. */
  constructor(engine: BlockCipher, segmentBits = 8, macSizeBits?: number) {
    super();
    this.#mode = new Feedback(engine, segmentBits);
    const max = engine.getBlockSize();
    this.#macSize = checkBitSize(
      macSizeBits ?? 4 * max,
      { min: 1, max },
      "MAC",
      this.getAlgorithmName(),
    );
  }

  /** Takes a `KeyParameter`, which means an IV of zeros, or a `ParametersWithIV`. */
  init(parameters: CipherParameters): void {
    this.#mode.init(true, parameters);
    this.#length = 0;
  }

  /** The names of the engine and the mode, such as "DES/CFB8". */
  getAlgorithmName(): string {
    return this.#mode.getAlgorithmName();
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.#mode.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#mode.reset();
    this.#length = 0;
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#mode.destroy();
    this.#length = 0;
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Encrypts, for the sake of the feedback alone. */
  protected absorb(input: Uint8Array): void {
    for (let at = 0; at < input.length; at += BATCH) {
      this.#mode.processBytes(range(input, at, Math.min(at + BATCH, input.length))).fill(0);
    }
    this.#length += input.length;
  }

  /** Fills the last segment with zeros, or makes one of an empty message, and enciphers once more. */
  protected finish(): Bytes {
    const size = this.#mode.getBlockSize(), segments = Math.ceil(this.#length / size) || 1;
    this.absorb(new Uint8Array(segments * size - this.#length));
    const block = this.#mode.nextBlock(), mac = block.slice(0, this.#macSize);
    block.fill(0);
    this.reset();
    return mac;
  }
}
