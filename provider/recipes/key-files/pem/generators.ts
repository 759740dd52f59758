import { checkAbsent, describeType } from "@merlon/core/internal";
import { Certificate, type Key, KeyPair, type PrivateKey } from "@merlon/jce";
import { traditionalFormOf } from "./bare_keys.ts";
import { X509CertificateHolder } from "./certificate_holder.ts";
import type { PEMEncryptor } from "./encryption.ts";
import { PemGenerationException } from "./errors.ts";
import { PKCS8EncryptedPrivateKeyInfo } from "./key_pairs.ts";
import { PemHeader, PemObject, type PemObjectGenerator } from "./pem_object.ts";
import { envelopeIn, PrivateKeyInfo, SubjectPublicKeyInfo } from "./structures.ts";

function formOf(object: object): [type: string, content: Uint8Array] {
  if (object instanceof KeyPair) return formOf(object.getPrivate());
  const key = object as Key;
  const format = key?.getFormat?.();
  if (object instanceof PrivateKeyInfo || format === "PKCS#8") {
    return traditionalFormOf(envelopeIn(key, "private"));
  }
  if (object instanceof SubjectPublicKeyInfo || format === "X.509") {
    return ["PUBLIC KEY", key.getEncoded()];
  }
  if (object instanceof Certificate || object instanceof X509CertificateHolder) {
    return ["CERTIFICATE", object.getEncoded()];
  }
  if (object instanceof PKCS8EncryptedPrivateKeyInfo) {
    return ["ENCRYPTED PRIVATE KEY", object.getEncoded()];
  }
  throw new PemGenerationException(
    `Cannot write ${describeType(object)} as PEM: pass a public or private key, or a certificate`,
  );
}

/**
 * The PEM form of a key or certificate. An RSA, EC or DSA private key gets OpenSSL's traditional one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { JcaMiscPEMGenerator, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic();
 * assertEquals(new JcaMiscPEMGenerator(key).generate().getType(), "PUBLIC KEY");
 * ```
 */
export class JcaMiscPEMGenerator implements PemObjectGenerator {
  readonly #object: object;
  readonly #encryptor: PEMEncryptor | null;

  /** Takes a key, a key pair, a certificate, one of `PEMParser`'s envelopes, or a `PemObject`. */
  constructor(object: object, encryptor: PEMEncryptor | null = null) {
    this.#object = object;
    this.#encryptor = encryptor;
  }

  /** The block. Throws `PemGenerationException` for an object of another kind. */
  generate(): PemObject {
    const generator = this.#object as Partial<PemObjectGenerator> | null;
    if (generator?.generate) {
      // Bouncy Castle ignores the encryptor here, and writes the key in the clear.
      checkAbsent(this.#encryptor, "the encryptor", "a PemObject");
      return generator.generate();
    }
    const [type, content] = formOf(this.#object);
    try {
      if (!this.#encryptor) return new PemObject(type, content);
      const { dekInfo, data } = this.#encryptor.seal(content);
      const headers = [
        new PemHeader("Proc-Type", "4,ENCRYPTED"),
        new PemHeader("DEK-Info", dekInfo),
      ];
      return new PemObject(type, headers, data);
    } finally {
      content.fill(0);
    }
  }
}

/**
 * The PEM form of a private key in PKCS #8.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { JcaPKCS8Generator, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * assertEquals(new JcaPKCS8Generator(key, null).generate().getContent(), key.getEncoded());
 * ```
 */
export class JcaPKCS8Generator implements PemObjectGenerator {
  readonly #info: PrivateKeyInfo;

  /** It takes no encryptor: `EncryptedPrivateKeyInfo.encryptKey` and `encodePem` protect a key. */
  constructor(key: PrivateKey | PrivateKeyInfo, encryptor: null = null) {
    checkAbsent(encryptor, "the encryptor", "JcaPKCS8Generator");
    this.#info = PrivateKeyInfo.getInstance(key);
  }

  /** The block. */
  generate(): PemObject {
    return new PemObject("PRIVATE KEY", this.#info.getEncoded());
  }
}
