import type { CipherParameters, KeyParameter } from "@merlon/core";
import { constantTimeEqual, keyOf, privateCopyOf } from "@merlon/core/internal";
import type { AeadScheme } from "./scheme.ts";

/** The key of an {@linkcode AeadScheme}, which an `init` without one goes on using. */
export class SchemeKey {
  readonly #scheme: AeadScheme;
  #bytes: Uint8Array | undefined;

  /** Starts without a key. */
  constructor(scheme: AeadScheme) {
    this.#scheme = scheme;
  }

  /** Whether there is a key. */
  get present(): boolean {
    return this.#bytes !== undefined;
  }

  /** Gives the scheme `key`, or for null the one before. Returns its bytes, which are only to read. */
  set(key: CipherParameters | null): Uint8Array {
    if (key === null && this.#bytes) {
      this.#scheme.engine?.keepKey();
      return this.#bytes;
    }
    const bytes = keyOf(key, this.#scheme.name);
    this.#scheme.setKey(key as KeyParameter);
    if (this.#bytes && constantTimeEqual(bytes, this.#bytes)) return this.#bytes;
    this.#bytes?.fill(0);
    return this.#bytes = privateCopyOf(bytes);
  }

  /** Wipes the key, here and in the scheme. */
  destroy(): void {
    this.#scheme.destroy();
    this.#bytes?.fill(0);
    this.#bytes = undefined;
  }
}
