import { IllegalStateException } from "@merlon/core";
import { checkString } from "@merlon/core/internal";
import type { AlgorithmParameterSpec } from "@merlon/jce";

/**
 * The password of an entry, for `KeyStore.getEntry` and `setEntry`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyStore, PBEParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const store = KeyStore.getInstance("PKCS12");
 * store.load(null);
 * const key = new SecretKeySpec(new Uint8Array(16), "AES");
 * const cost = new PBEParameterSpec(crypto.getRandomValues(new Uint8Array(20)), 20_000);
 * const protection = new KeyStore.PasswordProtection("secret", "PBEWithHmacSHA512AndAES_256", cost);
 * store.setEntry("data", new KeyStore.SecretKeyEntry(key), protection);
 * assertEquals(key.equals(store.getKey("data", "secret")), true);
 * ```
 */
export class PasswordProtection {
  #password: string | null | undefined;
  readonly #algorithm: string | null;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** A PKCS12 store also takes the name of a scheme, and a `PBEParameterSpec` for it. */
  constructor(
    password: string | null,
    algorithm?: string,
    parameters: AlgorithmParameterSpec | null = null,
  ) {
    this.#password = password === null ? null : checkString(password, "the password");
    const isDefault = algorithm === undefined && parameters === null;
    this.#algorithm = isDefault ? null : checkString(algorithm, "the scheme's name");
    this.#parameters = parameters;
  }

  /** The password, or null. */
  getPassword(): string | null {
    if (this.#password !== undefined) return this.#password;
    throw new IllegalStateException("Cannot read a destroyed password: make a new protection");
  }

  /** The scheme's name, or null for the store's default. */
  getProtectionAlgorithm(): string | null {
    return this.#algorithm;
  }

  /** The scheme's parameters, or null. */
  getProtectionParameters(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }

  /** Lets go of the password. JavaScript has no way to wipe a string. */
  destroy(): void {
    this.#password = undefined;
  }

  /** Whether {@linkcode destroy} was called. */
  isDestroyed(): boolean {
    return this.#password === undefined;
  }
}
