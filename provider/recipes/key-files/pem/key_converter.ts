import { GeneralSecurityException, IllegalArgumentException, IOException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { privateKeyOf, publicKeyOf } from "@merlon/pki/internal";
import { KeyPair, type PrivateKey, type ProviderChoice, type PublicKey } from "@merlon/providers";
import { PEMException } from "./errors.ts";
import { PEMKeyPair } from "./key_pairs.ts";
import { checkProvider } from "./provider.ts";
import { envelopeIn, type PrivateKeyInfo, type SubjectPublicKeyInfo } from "./structures.ts";

function converting<K>(convert: () => K): K {
  try {
    return convert();
  } catch (cause) {
    const isRefusal = cause instanceof GeneralSecurityException || cause instanceof IOException ||
      cause instanceof IllegalArgumentException;
    throw isRefusal ? new PEMException(cause.message, { cause }) : cause;
  }
}

/**
 * Makes keys of what `PEMParser` gives. Each method throws `PEMException`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { JcaPEMKeyConverter, KeyPairGenerator, SubjectPublicKeyInfo } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic();
 * const info = SubjectPublicKeyInfo.getInstance(key.getEncoded());
 * assertEquals(new JcaPEMKeyConverter().getPublicKey(info).getEncoded(), key.getEncoded());
 * ```
 */
export class JcaPEMKeyConverter {
  #provider: ProviderChoice = checkProvider(undefined);

  /** Chooses the provider of the keys. */
  setProvider(provider: ProviderChoice): this {
    this.#provider = checkProvider(provider);
    return this;
  }

  /** The public key. */
  getPublicKey(info: SubjectPublicKeyInfo | null): PublicKey {
    if (info) return converting(() => publicKeyOf(envelopeIn(info, "public"), this.#provider));
    throw new PEMException("The file has no public key: take the private one with getPrivateKey");
  }

  /** The private key. */
  getPrivateKey(info: PrivateKeyInfo): PrivateKey {
    return converting(() => privateKeyOf(envelopeIn(info, "private"), this.#provider));
  }

  /** Both keys. */
  getKeyPair(pair: PEMKeyPair): KeyPair {
    if (!(pair instanceof PEMKeyPair)) {
      throw new PEMException(`Cannot make a key pair of ${describeType(pair)}: pass a PEMKeyPair`);
    }
    const publicKey = this.getPublicKey(pair.getPublicKeyInfo());
    return new KeyPair(publicKey, this.getPrivateKey(pair.getPrivateKeyInfo()));
  }
}
