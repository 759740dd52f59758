import {
  type Backend,
  type BlockCipher,
  IllegalArgumentException,
  type KeyParameter,
} from "@merlon/core";
import { checkSize, type KeyedEngine, keyedEngine, type Sizes } from "@merlon/core/internal";
import { type AeadScheme, BlockAeadMode, type Packet } from "@merlon/mode-base/aead";
import { OcbMessage } from "./message.ts";
import { BLOCK } from "./offsets.ts";

class OcbScheme implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes = { min: 0, max: BLOCK - 1 };
  readonly tagSizes: Sizes = { min: 8, max: BLOCK };
  readonly defaultTagSize = BLOCK;
  readonly streaming = { unit: BLOCK, start: (packet: Packet) => this.#begin(packet) };
  readonly engine: KeyedEngine;
  readonly #inverse: KeyedEngine;
  #message: OcbMessage | undefined;

  constructor(hashCipher: BlockCipher, mainCipher: BlockCipher) {
    this.engine = keyedEngine(hashCipher, "OCB");
    this.#inverse = keyedEngine(mainCipher, "OCB");
    for (const engine of [hashCipher, mainCipher]) {
      checkSize(engine.getBlockSize(), [BLOCK], "block", "OCB");
    }
    const name = mainCipher.getAlgorithmName();
    if (hashCipher.getAlgorithmName() !== name) {
      throw new IllegalArgumentException(
        `Cannot build OCB on ${hashCipher.getAlgorithmName()} and ${name}: pass two engines of one cipher`,
      );
    }
    this.name = `${name}/OCB`;
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    if (this.engine.init(true, key)) this.#forgetMasks();
    this.#inverse.init(false, key);
  }

  /** Blocks are numbered in 32 bits. */
  capacity(): number {
    return BLOCK * 2 ** 32 - 1;
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    return this.#begin(packet).finish(plaintext, output);
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    this.#inverse.keepKey();
    return this.#begin(packet).open(this.#inverse, sealed, output);
  }

  destroy(): void {
    this.engine.destroy();
    this.#inverse.destroy();
    this.#forgetMasks();
  }

  #begin(packet: Packet): OcbMessage {
    return (this.#message ??= new OcbMessage(this.engine)).start(packet);
  }

  #forgetMasks(): void {
    this.#message?.forgetKey();
    this.#message = undefined;
  }
}

/**
 * OCB (RFC 7253) over any cipher with 16-byte blocks. A nonce has up to 15 bytes, and a tag 64 to
 * 128 bits, by default 128. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 * import { OCBBlockCipher } from "@merlon/ocb";
 *
 * const key = new KeyParameter(new Uint8Array(16).map((_, i) => i));
 * const cipher = new OCBBlockCipher(new AESEngine(), new AESEngine());
 * cipher.init(true, new AEADParameters(key, 128, Uint8Array.fromHex("bbaa99887766554433221100")));
 * assertEquals(cipher.doFinal().toHex(), "785407bfffc8ad9edcc5520ac9111ee6");
 * ```
 */
export class OCBBlockCipher extends BlockAeadMode {
  /** Takes two engines of one cipher, or one twice: the first enciphers, and the second deciphers. */
  constructor(hashCipher: BlockCipher, mainCipher: BlockCipher) {
    super(mainCipher, new OcbScheme(hashCipher, mainCipher));
  }
}
