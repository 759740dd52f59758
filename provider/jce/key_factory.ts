import { Facade } from "./facade.ts";
import type { KeySpec, SpecClass } from "./key_specs.ts";
import { checkKey, type Key, type PrivateKey, type PublicKey } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { KeyFactorySpi } from "./spi.ts";

/**
 * Makes public and private keys from their encodings or numbers, by JCE name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyFactory, KeyPairGenerator, X509EncodedKeySpec } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
 * const spec = new X509EncodedKeySpec(pair.getPublic().getEncoded());
 * const key = KeyFactory.getInstance("ML-KEM").generatePublic(spec);
 * assertEquals(key.equals(pair.getPublic()), true);
 * ```
 */
export class KeyFactory extends Facade<KeyFactorySpi> {
  /** Makes a factory. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyFactory {
    return new KeyFactory(select("KeyFactory", algorithm, provider));
  }

  /** Makes a public key from its specification. */
  generatePublic(spec: KeySpec): PublicKey {
    return this.selection.attempt((spi) => spi.engineGeneratePublic(spec));
  }

  /** Makes a private key from its specification. */
  generatePrivate(spec: KeySpec): PrivateKey {
    return this.selection.attempt((spi) => spi.engineGeneratePrivate(spec));
  }

  /** Gives the specification of a key, as an instance of `type`. */
  getKeySpec<T extends KeySpec>(key: Key, type: SpecClass<T>): T {
    return this.selection.attempt((spi) => spi.engineGetKeySpec(checkKey(key), type) as T);
  }

  /** Turns another provider's key into one of this provider's. */
  translateKey(key: Key): Key {
    return this.selection.attempt((spi) => spi.engineTranslateKey(checkKey(key)));
  }
}
