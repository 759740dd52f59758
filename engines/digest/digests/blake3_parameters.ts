import type { ByteArray, Bytes } from "@merlon/core";
import { checkBytes, checkSize, copyOf } from "@merlon/core/internal";

/**
 * Chooses BLAKE3's keyed hash, or its derivation of keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Blake3Digest, Blake3Parameters } from "@merlon/digests";
 *
 * const digest = new Blake3Digest();
 * digest.init(Blake3Parameters.key(new Uint8Array(32).map((_, i) => i)));
 * digest.update(new TextEncoder().encode("abc"));
 * assertEquals(digest.doFinal().toHex().slice(0, 16), "6da54495d8152f2b");
 * ```
 */
export class Blake3Parameters {
  #key: Uint8Array | null = null;
  #context: Uint8Array | null = null;

  /** For deriving keys from the message. `context` is fixed, and names the application and use. */
  static context(context: ByteArray): Blake3Parameters {
    const parameters = new Blake3Parameters();
    parameters.#context = copyOf(checkBytes(context, "the context"));
    return parameters;
  }

  /** For a MAC under a 32-byte key. */
  static key(key: ByteArray): Blake3Parameters {
    const bytes = checkBytes(key, "the key");
    checkSize(bytes.length, [32], "key", "BLAKE3");
    const parameters = new Blake3Parameters();
    parameters.#key = copyOf(bytes);
    return parameters;
  }

  /** A copy of the key, or null. */
  getKey(): Bytes | null {
    return this.#key && copyOf(this.#key);
  }

  /** A copy of the context, or null. */
  getContext(): Bytes | null {
    return this.#context && copyOf(this.#context);
  }

  /** Wipes this copy of the key. */
  clearKey(): void {
    this.#key?.fill(0);
  }
}
