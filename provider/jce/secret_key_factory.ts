import { InvalidKeySpecException } from "@merlon/core";
import { Facade } from "./facade.ts";
import type { KeySpec, SpecClass } from "./key_specs.ts";
import { checkKey, type Key, type SecretKey } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { SecretKeyFactorySpi } from "./spi.ts";

/**
 * Makes symmetric keys from specifications and passwords, by JCE name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getBytes, PBEKeySpec, SecretKeyFactory } from "@merlon/merlon";
 *
 * const spec = new PBEKeySpec("password", getBytes("salt"), 2, 160); // Use far more iterations.
 * const key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1").generateSecret(spec);
 * assertEquals(key.getEncoded().toHex(), "ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957");
 * ```
 */
export class SecretKeyFactory extends Facade<SecretKeyFactorySpi> {
  /** Makes a factory. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): SecretKeyFactory {
    return new SecretKeyFactory(select("SecretKeyFactory", algorithm, provider));
  }

  /** Makes a key from its specification. */
  generateSecret(spec: KeySpec): SecretKey {
    return this.selection.attempt((spi) => spi.engineGenerateSecret(spec));
  }

  /** Gives the specification of a key, as an instance of `type`. */
  getKeySpec<T extends KeySpec>(key: Key, type: SpecClass<T>): T {
    if (key == null) throw new InvalidKeySpecException(`Cannot describe ${key}: pass a secret key`);
    return this.selection.attempt((spi) => spi.engineGetKeySpec(checkKey(key), type) as T);
  }

  /** Turns another provider's key into one of this provider's. */
  translateKey(key: Key): SecretKey {
    return this.selection.attempt((spi) => spi.engineTranslateKey(checkKey(key)));
  }
}
