import { type ByteArray, KeyParameter } from "@merlon/core";
import { checkInteger, checkSize } from "@merlon/core/internal";

/**
 * An RC5 key with its number of rounds.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RC5Parameters } from "@merlon/rc5";
 *
 * assertEquals(new RC5Parameters(new Uint8Array(16), 12).getRounds(), 12);
 * ```
 */
export class RC5Parameters extends KeyParameter {
  readonly #rounds: number;

  /** Copies `key`, which has 1 to 255 bytes. `rounds` is from 0 to 255. */
  constructor(key: ByteArray, rounds: number) {
    super(key);
    checkSize(key.length, { min: 1, max: 255 }, "key", "RC5Parameters");
    this.#rounds = checkInteger(rounds, "RC5's number of rounds", 0, 255);
  }

  /** The number of rounds. */
  getRounds(): number {
    return this.#rounds;
  }
}
