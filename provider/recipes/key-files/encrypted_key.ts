import { type KeyInfo, readPrivateKeyInfo, withKeyFile } from "@merlon/asymmetric";
import { der, readDer, Tag } from "@merlon/encodings/der";
import {
  BadPaddingException,
  type Bytes,
  GeneralSecurityException,
  IllegalArgumentException,
  IllegalBlockSizeException,
  InvalidKeyException,
  InvalidKeySpecException,
  IOException,
  NoSuchAlgorithmException,
} from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  checkOptions,
  checkString,
  copyOf,
  type ExceptionClass,
  randomBytes,
} from "@merlon/core/internal";
import {
  AlgorithmParameters,
  Cipher,
  type Key,
  PKCS8EncodedKeySpec,
  type PrivateKey,
} from "@merlon/providers";
import { checkKey } from "@merlon/jce/internal";
import {
  PBES2_OID,
  pbes2Scheme,
  Pbes2Spec,
  readPbes2,
  writePbes2,
} from "@merlon/parameters/internal";
import { privateKeyOf } from "./any_key.ts";
import { pbes1Cipher, pbes2Cipher } from "./schemes.ts";
import { findService } from "./services.ts";

const WHAT = "the password-protected key", OID = /^[0-2](\.\d+)+$/;

/** OWASP's advice for PBKDF2 with HMAC-SHA-256. */
const DEFAULT_ITERATIONS = 600_000;

/** The `AlgorithmIdentifier` of a scheme that is given by name, or by its parameters. */
function identifierOf(scheme: string | AlgorithmParameters): Bytes {
  const hasParameters = scheme instanceof AlgorithmParameters;
  const name = hasParameters ? scheme.getAlgorithm() : checkString(scheme, "the scheme's name");
  const names = /^(PBES2$|PBEWithHmac.+And)/i.test(name)
    ? [PBES2_OID]
    : [name, ...findService("Cipher", name)?.aliases ?? []];
  const oid = names.find((candidate) => OID.test(candidate));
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
  readonly #pbes2: Pbes2Spec | undefined;

  /** Reads DER, PEM, base64 or hex. Throws `IOException`. */
  constructor(encoded: Uint8Array | string);
  /** Joins an encrypted key to the scheme's name, or to the parameters that its cipher reported. */
  constructor(scheme: string | AlgorithmParameters, encryptedData: Uint8Array);
  constructor(first: Uint8Array | string | AlgorithmParameters, data?: Uint8Array) {
    [this.#identifier, this.#data] = data === undefined
      ? withKeyFile(first as string, { what: WHAT, kinds: ["encrypted"] }, ({ value }) => {
        const [identifier, octets] = value.sequence(2);
        return [copyOf(identifier.encoded), copyOf(octets.octets())];
      })
      : [identifierOf(first as string), copyOf(checkBytes(data, "the encrypted key"))];
    if (data?.length === 0) throw new IllegalArgumentException("Cannot use an empty encrypted key");
    const { oid, parameters } = readDer(this.#identifier, WHAT).algorithm();
    const given = parameters?.tag === Tag.NULL ? undefined : parameters;
    this.#oid = oid;
    this.#parameters = given?.encoded;
    this.#pbes2 = oid === PBES2_OID && given ? readPbes2(given) : undefined;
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
    const scheme = pbes2Scheme("PBEWithHmacSHA256AndAES_256")!;
    const spec = new Pbes2Spec(scheme, randomBytes(16), count, randomBytes(16));
    const cipher = pbes2Cipher(Cipher.WRAP_MODE, spec, checkString(password, "the password"));
    const data = cipher.wrap(key);
    cipher.destroy();
    return new EncryptedPrivateKeyInfo(
      der.sequence(der.algorithm(PBES2_OID, writePbes2(scheme, spec)), der.octets(data)),
    );
  }

  /** The JCE name of the scheme, or its object identifier if no provider knows it. */
  getAlgName(): string {
    return this.#pbes2?.scheme.name ?? findService("Cipher", this.#oid)?.algorithm ?? this.#oid;
  }

  /** The scheme's parameters, for `Cipher.init`; null if there are none. */
  getAlgParameters(): AlgorithmParameters | null {
    if (!this.#parameters) return null;
    const parameters = AlgorithmParameters.getInstance(this.#pbes2 ? "PBES2" : this.#oid);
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
  getKeySpec(opener: Cipher | Key): PKCS8EncodedKeySpec {
    const toSpec = (info: KeyInfo) => new PKCS8EncodedKeySpec(info.encoded);
    if (opener instanceof Cipher) return this.#open(opener, InvalidKeySpecException, toSpec);
    const cipher = Cipher.getInstance(this.getAlgName());
    cipher.init(Cipher.DECRYPT_MODE, opener, this.getAlgParameters());
    return this.#open(cipher, InvalidKeyException, toSpec);
  }

  /** Decrypts with the password. Throws `InvalidKeyException` if it is wrong. */
  getKey(password: string): PrivateKey {
    const cipher = this.#cipherFor(checkString(password, "the password"));
    try {
      return this.#open(cipher, InvalidKeyException, privateKeyOf);
    } finally {
      cipher.destroy();
    }
  }

  #cipherFor(password: string): Cipher {
    try {
      return this.#pbes2
        ? pbes2Cipher(Cipher.DECRYPT_MODE, this.#pbes2, password)
        : pbes1Cipher(this.#oid, this.getAlgParameters(), password);
    } catch (error) {
      // The scheme and its parameters come from the file, so any refusal of them is the key's fault.
      const kinds = [GeneralSecurityException, IOException, IllegalArgumentException];
      if (!kinds.some((kind) => error instanceof kind)) throw error;
      throw new InvalidKeyException(`Cannot open ${WHAT}. ${(error as Error).message}`);
    }
  }

  /** Bad padding and a bad structure get one message: both come of a wrong password. */
  #open<T>(cipher: Cipher, Refusal: ExceptionClass, use: (info: KeyInfo) => T): T {
    let plain: Uint8Array | undefined;
    try {
      plain = cipher.doFinal(this.#data);
      return use(readPrivateKeyInfo(readDer(plain, WHAT, { maxBytes: this.#data.length })));
    } catch (error) {
      const kinds = [BadPaddingException, IllegalBlockSizeException, IOException];
      if (!kinds.some((kind) => error instanceof kind)) throw error;
      throw new Refusal("Cannot decrypt the key: the password is wrong, or the data is damaged");
    } finally {
      plain?.fill(0);
    }
  }
}
