import { withKeyFile } from "@merlon/asymmetric";
import {
  BadPaddingException,
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidKeySpecException,
  IOException,
  NoSuchAlgorithmException,
} from "@merlon/core";
import {
  checkAbsent,
  checkBytes,
  checkInteger,
  checkOptions,
  checkString,
  copyOf,
  type ExceptionClass,
  randomBytes,
} from "@merlon/core/internal";
import { der, readDer, refusingWith, Tag } from "@merlon/encodings/der";
import { checkKey } from "@merlon/jce/internal";
import { PBES2_OID, readPbes2 } from "@merlon/parameters/internal";
import { checkIterations } from "@merlon/pbkdf/internal";
import {
  decryptKey,
  DEFAULT_SCHEME,
  encryptKey,
  findService,
  keyInfoIn,
  newScheme,
  privateKeyOf,
  schemeOid,
  wrongKeyPassword,
} from "@merlon/pki/internal";
import {
  AlgorithmParameters,
  Cipher,
  type Key,
  PBEParameterSpec,
  PKCS8EncodedKeySpec,
  type PrivateKey,
  type ProviderChoice,
} from "@merlon/providers";

const WHAT = "the password-protected key";

/** OWASP's advice for PBKDF2 with HMAC-SHA-256. */
const DEFAULT_ITERATIONS = 600_000;

/** The `AlgorithmIdentifier` of a scheme that is given by name, or by its parameters. */
function identifierOf(scheme: string | AlgorithmParameters): Bytes {
  const hasParameters = scheme instanceof AlgorithmParameters;
  const name = hasParameters ? scheme.getAlgorithm() : checkString(scheme, "the scheme's name");
  const oid = /^(PBES2$|PBEWithHmac.+And)/i.test(name) ? PBES2_OID : schemeOid(name);
  if (oid) return der.algorithm(oid, hasParameters ? scheme.getEncoded() : der.nothing());
  throw new NoSuchAlgorithmException(
    `No object identifier for "${name}": use a scheme such as "PBEWithHmacSHA256AndAES_256"`,
  );
}

/**
 * A private key under a password, as in PKCS #8 (RFC 5958, 3).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { encodePem, EncryptedPrivateKeyInfo, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * const pem = encodePem(EncryptedPrivateKeyInfo.encryptKey(key, "correct horse"));
 * const info = new EncryptedPrivateKeyInfo(pem);
 * assertEquals(info.getAlgName(), "PBEWithHmacSHA256AndAES_256");
 * assertEquals(info.getKey("correct horse").getEncoded(), key.getEncoded());
 * ```
 */
export class EncryptedPrivateKeyInfo {
  readonly #identifier: Uint8Array;
  readonly #data: Uint8Array;
  readonly #oid: string;
  readonly #parameters: Uint8Array | undefined;

  /** Reads DER, PEM, base64 or hex. Throws `IOException`. */
  constructor(encoded: ByteArray | string);
  /** Joins an encrypted key to the scheme's name, or to the parameters that its cipher reported. */
  constructor(scheme: string | AlgorithmParameters, encryptedData: ByteArray);
  constructor(first: ByteArray | string | AlgorithmParameters, data?: ByteArray) {
    [this.#identifier, this.#data] = data === undefined
      ? withKeyFile(first as string, { what: WHAT, kinds: ["encrypted"] }, ({ value }) => {
        const [identifier, octets] = value.sequence(2);
        return [copyOf(identifier.encoded), copyOf(octets.octets())];
      })
      : [identifierOf(first as string), copyOf(checkBytes(data, "the encrypted key"))];
    if (data?.length === 0) throw new IllegalArgumentException("Cannot use an empty encrypted key");
    const { oid, parameters } = readDer(this.#identifier, WHAT).algorithm();
    this.#oid = oid;
    this.#parameters = parameters?.tag === Tag.NULL ? undefined : parameters?.encoded;
  }

  /** Protects a key with PBES2: PBKDF2 with HMAC-SHA-256, by default 600,000 times, and AES-256. */
  static encryptKey(
    key: PrivateKey,
    password: string,
    options: { readonly iterations?: number } = {},
  ): EncryptedPrivateKeyInfo {
    checkOptions(options, ["iterations"], "encryptKey");
    const count = checkInteger(options.iterations ?? DEFAULT_ITERATIONS, "the iteration count", 1);
    if (checkKey(key).getFormat() !== "PKCS#8") {
      throw new InvalidKeyException(
        `Cannot protect a key in the format ${key.getFormat()}: pass a private key`,
      );
    }
    checkString(password, "the password");
    const cost = new PBEParameterSpec(
      randomBytes(16),
      checkIterations(count, InvalidAlgorithmParameterException),
    );
    const scheme = newScheme(DEFAULT_SCHEME, cost);
    const encrypt = () => encryptKey(scheme, password, key.getEncoded());
    return new EncryptedPrivateKeyInfo(refusingWith(InvalidKeyException, encrypt));
  }

  /** The JCE name of the scheme, or its object identifier if no provider knows it. */
  getAlgName(): string {
    if (this.#oid !== PBES2_OID || !this.#parameters) {
      return findService("Cipher", this.#oid)?.algorithm ?? this.#oid;
    }
    try {
      return readPbes2(readDer(this.#parameters, WHAT)).scheme.name;
    } catch (error) {
      if (error instanceof IOException) return "PBES2"; // Such as scrypt, which has no JCE name.
      throw error;
    }
  }

  /** The scheme's parameters, for `Cipher.init`; null if there are none. */
  getAlgParameters(): AlgorithmParameters | null {
    if (!this.#parameters) return null;
    const parameters = AlgorithmParameters.getInstance(
      this.#oid === PBES2_OID ? "PBES2" : this.#oid,
    );
    parameters.init(this.#parameters);
    return parameters;
  }

  /** A copy of the encrypted key. */
  getEncryptedData(): Bytes {
    return copyOf(this.#data);
  }

  /** The whole structure in DER. */
  getEncoded(): Bytes {
    return der.sequence(this.#identifier, der.octets(this.#data));
  }

  /** Decrypts with a cipher that is ready to, or with the key that `SecretKeyFactory` made. */
  getKeySpec(opener: Cipher | Key, provider?: ProviderChoice): PKCS8EncodedKeySpec {
    if (opener instanceof Cipher) {
      checkAbsent(provider, "the provider", "getKeySpec with a Cipher");
      return this.#open(opener, InvalidKeySpecException);
    }
    const cipher = Cipher.getInstance(this.getAlgName(), provider);
    try {
      cipher.init(Cipher.DECRYPT_MODE, opener, this.getAlgParameters());
      return this.#open(cipher, InvalidKeyException);
    } finally {
      cipher.destroy();
    }
  }

  /** Decrypts with the password. Throws `InvalidKeyException` if it is wrong. */
  getKey(password: string): PrivateKey {
    checkString(password, "the password");
    const decrypt = () => decryptKey(this.getEncoded(), password, privateKeyOf);
    return refusingWith(InvalidKeyException, decrypt);
  }

  #open(cipher: Cipher, Refusal: ExceptionClass): PKCS8EncodedKeySpec {
    let plain: Uint8Array | undefined;
    try {
      plain = cipher.doFinal(this.#data);
      if (keyInfoIn(plain)) return new PKCS8EncodedKeySpec(plain);
    } catch (error) {
      const kinds = [BadPaddingException, IllegalBlockSizeException];
      if (!kinds.some((kind) => error instanceof kind)) throw error;
    } finally {
      plain?.fill(0);
    }
    throw new Refusal(wrongKeyPassword().message);
  }
}
