import { type Backend, isEnabled } from "./backends.ts";
import type { BlockAlgorithm } from "./block_algorithm.ts";
import type { BlockTransform, Work } from "./block_transform.ts";
import { constantTimeEqual, wipe } from "./bytes.ts";
import { notInitialised } from "./checks.ts";
import { privateCopyOf } from "./private_bytes.ts";

/** The size of job that `backend` answers for before any work. */
const BULK = 2 ** 20;

/**
 * One key of a block cipher, with the schedules that its back ends have needed so far. An engine
 * and the modes over it hold it together, and the last to let go wipes it.
 */
export class EngineKey {
  readonly #algorithm: BlockAlgorithm;
  readonly #tuning: number;
  /** Two slots for each implementation, one per direction; null where the host refused. */
  readonly #transforms: (BlockTransform | null | undefined)[] = [];
  #bytes: Uint8Array | undefined;
  #holders = 1;
  /** The back end of the latest work since `init`. */
  latest: Backend | undefined;

  /** Copies `bytes`. Its maker holds it. */
  constructor(algorithm: BlockAlgorithm, bytes: Uint8Array, tuning: number) {
    this.#algorithm = algorithm;
    this.#bytes = privateCopyOf(bytes);
    this.#tuning = tuning;
  }

  /** Whether it has more than one holder. */
  get shared(): boolean {
    return this.#holders > 1;
  }

  /** Whether it is this key, and is not wiped. */
  matches(bytes: Uint8Array, tuning: number): boolean {
    return !!this.#bytes && tuning === this.#tuning && constantTimeEqual(bytes, this.#bytes);
  }

  /** The back end of the latest work or, before any, the one that bulk work would get. */
  backend(forEncryption: boolean): Backend {
    return this.latest ?? this.transform(forEncryption, "ecb", BULK).backend;
  }

  /** The fastest way to do `length` bytes of `work`. */
  transform(forEncryption: boolean, work: Work, length: number): BlockTransform {
    const key = this.#bytes;
    if (!key) throw notInitialised(this.#algorithm.name);
    for (let i = 0;; i++) {
      const implementation = this.#algorithm.implementations[i];
      if (
        !isEnabled(implementation.backend) ||
        implementation.suits?.(work, length, key.length) === false
      ) continue;
      const slot = 2 * i + (forEncryption ? 0 : 1);
      if (this.#transforms[slot] === undefined) {
        this.#transforms[slot] = implementation.create(key, forEncryption, this.#tuning) ?? null;
      }
      const transform = this.#transforms[slot];
      if (!transform) continue;
      this.latest = transform.backend;
      return transform;
    }
  }

  /** Adds a holder. */
  hold(): this {
    this.#holders++;
    return this;
  }

  /** Takes a holder away. */
  release(): void {
    if (--this.#holders === 0) this.wipe();
  }

  /** Wipes the key and its schedules, whoever holds them. */
  wipe(): void {
    if (!this.#bytes) return;
    for (const transform of this.#transforms) transform?.destroy();
    wipe(this.#bytes);
    this.#bytes = this.latest = undefined;
  }
}
