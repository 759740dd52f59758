import type { BlockCipher, CipherParameters } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import type { ModeState } from "./mode_state.ts";

/** One of our plain modes. */
export interface Mode extends BlockCipher {
  /** Returns a function that undoes all processing from now on. */
  checkpoint(): () => void;
  /** Wipes the key and the state. */
  destroy(): void;
  /** Its engine, IV and register. */
  [INTERNAL](): ModeState;
}

/** One wrapper's use of a mode. Wrappers that share a mode each keep their key, IV and place. */
export class ModeUser {
  readonly #mode: Mode;
  readonly #state: ModeState;
  /** Present while another wrapper has the mode. */
  #resume: (() => void) | undefined;

  /** Makes a user of `mode`. */
  constructor(mode: Mode) {
    this.#mode = mode;
    this.#state = mode[INTERNAL]();
  }

  /** The mode, as this user left it. */
  current(): BlockCipher {
    const state = this.#state;
    if (state.user === this) return this.#mode;
    if (state.user instanceof ModeUser && state.keyed) state.user.#suspend();
    state.user = this;
    this.#resume?.();
    this.#resume = undefined;
    return this.#mode;
  }

  /** Initialises the mode. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.current().init(forEncryption, parameters);
  }

  /** Wipes this user's key and state. */
  destroy(): void {
    this.current();
    this.#mode.destroy();
  }

  #suspend(): void {
    const restoreSettings = this.#state.checkpoint();
    const restorePlace = this.#mode.checkpoint();
    this.#resume = () => {
      restoreSettings();
      restorePlace();
    };
  }
}
