import type { Backend, CipherParameters, StreamCipher } from "@merlon/core";
import {
  checkSize,
  copyOf,
  keyOf,
  notInitialised,
  type Sizes,
  StreamProcessor,
} from "@merlon/core/internal";

/** Shuffles the numbers 0 to 255 under `key`. */
function shuffle(state: Int32Array, key: Uint8Array): void {
  for (let i = 0; i < 256; i++) state[i] = i;
  for (let i = 0, j = 0, k = 0; i < 256; i++, k = k + 1 === key.length ? 0 : k + 1) {
    const held = state[i];
    j = (j + held + key[k]) & 255;
    state[i] = state[j];
    state[j] = held;
  }
}

/**
 * RC4: a key of 1 byte or more, of which the first 256 count, and no nonce. Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { RC4Engine } from "@merlon/rc4";
 *
 * const engine = new RC4Engine();
 * engine.init(true, new KeyParameter(Uint8Array.of(1, 2, 3, 4, 5)));
 * assertEquals(engine.processBytes(new Uint8Array(8)).toHex(), "b2396305f03dc027");
 * ```
 */
export class RC4Engine extends StreamProcessor implements StreamCipher {
  /** The sizes of key that `init` takes, in bytes. */
  static readonly KEY_SIZES: Sizes = { min: 1, max: Infinity };

  readonly #state = new Int32Array(256);
  #key: Uint8Array | undefined;
  /** The shuffle waits for the first byte, so that a reset before a new `init` costs nothing. */
  #started = false;
  #i = 0;
  #j = 0;

  /** Sets the key, which is copied. Both directions are the same. */
  init(_forEncryption: boolean, parameters: CipherParameters): void {
    const key = keyOf(parameters, "RC4");
    checkSize(key.length, RC4Engine.KEY_SIZES, "key", "RC4");
    this.destroy();
    this.#key = copyOf(key);
  }

  /** "RC4". */
  getAlgorithmName(): string {
    return "RC4";
  }

  /** Always `js`. */
  getBackend(): Backend {
    return "js";
  }

  /** Returns to the start of the keystream. */
  reset(): void {
    this.#started = false;
    this.#i = this.#j = 0;
  }

  /** Wipes the key and the state. */
  destroy(): void {
    this.reset();
    this.#state.fill(0);
    this.#key?.fill(0);
    this.#key = undefined;
  }

  /** Applies the keystream. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    if (!this.#key) throw notInitialised("RC4");
    const state = this.#state;
    if (!this.#started) shuffle(state, this.#key);
    this.#started = true;
    let i = this.#i;
    let j = this.#j;
    for (let at = 0; at < input.length; at++) {
      i = (i + 1) & 255;
      const a = state[i];
      j = (j + a) & 255;
      const b = state[j];
      state[i] = b;
      state[j] = a;
      output[at] = input[at] ^ state[(a + b) & 255];
    }
    this.#i = i;
    this.#j = j;
  }
}
