import { Facade } from "./facade.ts";
import type { KeySpec, SpecClass } from "./key_specs.ts";
import { checkKey, type Key, type SecretKey } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { SecretKeyFactorySpi } from "./spi.ts";

/** Makes symmetric keys from specifications and passwords, by JCE name. */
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
    return this.selection.attempt((spi) => spi.engineGetKeySpec(checkKey(key), type) as T);
  }

  /** Turns another provider's key into one of this provider's. */
  translateKey(key: Key): SecretKey {
    return this.selection.attempt((spi) => spi.engineTranslateKey(checkKey(key)));
  }
}
