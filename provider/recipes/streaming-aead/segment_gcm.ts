import { AESEngine } from "@merlon/aes";
import { KeyParameter } from "@merlon/core";
import { BuiltInEngine, EMPTY, unshared } from "@merlon/core/internal";
import { GcmScheme } from "@merlon/gcm/internal";
import { badStream, TAG_SIZE } from "./format.ts";

/** AES-GCM on this thread, for the segments of one stream. */
export class SegmentGcm {
  readonly #encrypt: boolean;
  readonly #gcm = new GcmScheme(new BuiltInEngine(new AESEngine()));

  /** Copies the stream's derived key. */
  constructor(encrypt: boolean, key: Uint8Array) {
    const parameter = new KeyParameter(key);
    this.#encrypt = encrypt;
    this.#gcm.setKey(parameter);
    parameter.destroy();
  }

  /** The length of the output for a segment's input. */
  outputSize(length: number): number {
    if (this.#encrypt) return length + TAG_SIZE;
    if (length < TAG_SIZE) throw badStream();
    return length - TAG_SIZE;
  }

  /** Fills `output`, which is private and clear of `input`. A bad tag leaves it zeroed, and throws. */
  process(nonce: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    const packet = { nonce, aad: EMPTY, tagSize: TAG_SIZE };
    if (this.#encrypt) this.#gcm.seal(packet, input, output);
    else if (!this.#gcm.open(packet, unshared(input), output)) {
      output.fill(0);
      throw badStream();
    }
  }

  /** Wipes the key. */
  destroy(): void {
    this.#gcm.destroy();
  }
}
