// Bouncy Castle's ways to hand a password to its PEM classes. Here they only carry it.

import { IllegalArgumentException, type RandomSource } from "@merlon/core";
import { checkString, describeType } from "@merlon/core/internal";
import { refusingWith } from "@merlon/encodings/der";
import type { ProviderChoice } from "@merlon/jce";
import { encryptTraditional } from "@merlon/pki/internal";
import { checkProvider } from "./provider.ts";
import { EncryptionException } from "./errors.ts";

const passwords = new WeakMap<object, string>();

/** The password that one of the classes below carries. `builder` names what would have made one. */
export function passwordOf(carrier: object, builder: string): string {
  const password = passwords.get(carrier);
  if (password !== undefined) return password;
  throw new IllegalArgumentException(
    `Cannot take a password from ${describeType(carrier)}: pass new ${builder}.build(password)`,
  );
}

/**
 * The password of an encrypted key, for `decryptKeyPair` and `decryptPrivateKeyInfo`.
 *
 * @example
 * ```ts
 * import { assertFalse } from "@std/assert";
 * import { BcPEMDecryptorProvider } from "@merlon/key-files";
 *
 * assertFalse(Deno.inspect(new BcPEMDecryptorProvider("secret")).includes("secret"));
 * ```
 */
export class BcPEMDecryptorProvider {
  /** Takes the password. */
  constructor(password: string) {
    passwords.set(this, checkString(password, "the password"));
  }
}

/** What `PEMEncryptedKeyPair.decryptKeyPair` takes. */
export type PEMDecryptorProvider = BcPEMDecryptorProvider;
/** What `PKCS8EncryptedPrivateKeyInfo.decryptPrivateKeyInfo` takes. */
export type InputDecryptorProvider = BcPEMDecryptorProvider;

/**
 * Makes the decryptor of an encrypted key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const key = m.KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * const pem = m.encodePem(m.EncryptedPrivateKeyInfo.encryptKey(key, "pass", { iterations: 1000 }));
 * const encrypted = new m.PEMParser(pem).readObject() as m.PKCS8EncryptedPrivateKeyInfo;
 * const decryptor = new m.JceOpenSSLPKCS8DecryptorProviderBuilder().setProvider("BC").build("pass");
 * assertEquals(encrypted.decryptPrivateKeyInfo(decryptor).getEncoded(), key.getEncoded());
 * ```
 */
export class JcePEMDecryptorProviderBuilder {
  /** Checks that the provider exists. The formats fix their ciphers, so all give the same result. */
  setProvider(provider: ProviderChoice): this {
    checkProvider(provider);
    return this;
  }

  /** The decryptor for this password. */
  build(password: string): BcPEMDecryptorProvider {
    return new BcPEMDecryptorProvider(password);
  }
}

/** What encrypts a key in OpenSSL's traditional way. `JcePEMEncryptorBuilder` makes one. */
export interface PEMEncryptor {
  /** OpenSSL's name of the cipher. */
  getAlgorithm(): string;
  /** Encrypts under a new IV, and gives the value of the DEK-Info header too. */
  seal(content: Uint8Array): { dekInfo: string; data: Uint8Array };
}

/**
 * Makes an encryptor for OpenSSL's traditional PEM. Grade: **broken**: its key is one round of MD5
 * over the password. `EncryptedPrivateKeyInfo.encryptKey` is the sound way.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import * as m from "@merlon/merlon";
 *
 * const key = m.KeyPairGenerator.getInstance("EC", "BC").generateKeyPair().getPrivate();
 * const text = new m.StringWriter();
 * new m.JcaPEMWriter(text).writeObject(key, new m.JcePEMEncryptorBuilder("AES-256-CBC").build("pass"));
 * assertEquals(m.readPrivateKey(text.toString(), "pass").getAlgorithm(), "EC");
 * ```
 */
export class JcePEMEncryptorBuilder {
  readonly #algorithm: string;
  #random: RandomSource | undefined;

  /** Takes OpenSSL's name of a cipher in CBC mode, such as "AES-256-CBC". */
  constructor(algorithm: string) {
    const name = checkString(algorithm, "the cipher's name");
    this.#algorithm = name.toUpperCase() === "DESEDE" ? "DES-EDE3-CBC" : name;
  }

  /** Checks that the provider exists. The format fixes its ciphers, so all give the same result. */
  setProvider(provider: ProviderChoice): this {
    checkProvider(provider);
    return this;
  }

  /** Sets the source of the IVs. */
  setSecureRandom(random: RandomSource): this {
    this.#random = random;
    return this;
  }

  /** The encryptor for this password. */
  build(password: string): PEMEncryptor {
    const [name, random] = [this.#algorithm, this.#random ?? undefined];
    checkString(password, "the password");
    return {
      getAlgorithm: () => name,
      seal: (content) =>
        refusingWith(
          EncryptionException,
          () => encryptTraditional(name, password, content, random),
        ),
    };
  }
}
