// The password-based encryption schemes of PKCS #5 and PKCS #12, as an AlgorithmIdentifier states them.

import {
  BadPaddingException,
  type Bytes,
  GeneralSecurityException,
  IllegalArgumentException,
  IllegalBlockSizeException,
  IOException,
  NoSuchAlgorithmException,
} from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import { der, type DerValue, Tag } from "@merlon/encodings/der";
import { Cipher, IvParameterSpec, PBEParameterSpec, SecretKeyFactory } from "@merlon/jce";
import { PBES2_OID, pbes2Scheme, writePbes2 } from "@merlon/parameters/internal";
import { PBEKeySpec } from "@merlon/pbe";
import { isSunPassword, laterSunKey } from "@merlon/pbe/internal";
import { bmpBytes } from "@merlon/pbkdf/internal";
import { findService, schemeOid } from "../keys.ts";
import { cbcCiphers, ivSizeOf, runCbc } from "./cbc.ts";
import { deriveKey, readKdf } from "./kdf.ts";

/** What JDK 17 protects the parts of a PKCS #12 file with. */
export const DEFAULT_SCHEME = "PBEWithHmacSHA256AndAES_256";

/** JCEKS's own scheme has an identifier that no provider lists. */
export const JCEKS_SCHEME_OID = "1.3.6.1.4.1.42.2.19.1";

const PKCS12_ARC = "1.2.840.113549.1.12.";

/** A scheme with its parameters. */
export interface Scheme {
  /** What `newScheme` takes to make one like it. */
  readonly name: string;
  /** Its cost, in iterations. */
  readonly work: number;
  /** What other programs may have made of a password under it, the standard way first. */
  spellingsOf(password: string): string[];
  /** Encrypts or decrypts. Undefined if the input is no ciphertext under that password. */
  run(encrypts: boolean, password: string, input: Uint8Array): Bytes | undefined;
}

/** In PKCS #12's own derivation, the empty password has two closing zeros or, written "\0", no bytes. */
export function pkcs12Spellings(password: string): string[] {
  return password === "" ? ["", "\0"] : [password];
}

/**
 * JDK 17 refuses a password that is not ASCII, unless Bouncy Castle is registered. Then it takes
 * BC's key, which is the password in UTF-16BE, and gives PBES2 the low seven bits of each byte.
 */
export function jdk17Spelling(password: string): string {
  if (isSunPassword(password)) return password;
  return Array.from(bmpBytes(password), (byte) => String.fromCharCode(byte & 0x7f)).join("");
}

function spellingsIn(name: string, password: string): string[] {
  if (name === DEFAULT_SCHEME) return [...new Set([password, jdk17Spelling(password)])];
  return name.startsWith(PKCS12_ARC) ? pkcs12Spellings(password) : [password];
}

/** The scheme and its parameters come from a file, so any refusal of them is the file's fault. */
function guarded(name: string, work: number, run: Scheme["run"]): Scheme {
  return {
    name,
    work,
    spellingsOf: (password) => spellingsIn(name, password),
    run(encrypts, password, input) {
      try {
        return run(encrypts, password, input);
      } catch (cause) {
        const isAny = (...kinds: (new () => Error)[]) => kinds.some((it) => cause instanceof it);
        if (isAny(BadPaddingException, IllegalBlockSizeException)) return undefined;
        if (!isAny(GeneralSecurityException, IllegalArgumentException)) throw cause;
        throw new IOException((cause as Error).message, { cause });
      }
    },
  };
}

/**
 * PBES2 is made of its parts, not taken by SunJCE's name for the whole: that has only PBKDF2 and two
 * key sizes of AES, and refuses the non-ASCII passwords that OpenSSL takes as UTF-8.
 */
function readPbes2(parameters: DerValue): Scheme {
  const [first, second] = parameters.sequence(2);
  // Before version 11, the JDK wrapped the parameters in a second AlgorithmIdentifier.
  const [derivation, encryption] = first.tag === Tag.OID ? second.sequence(2) : [first, second];
  const kdf = readKdf(derivation);
  const { oid, parameters: ivValue } = encryption.algorithm();
  const cipher = cbcCiphers().find((row) => row.oid === oid);
  if (!cipher) throw parameters.refusal(`Merlon lacks its cipher ${oid}. Protect it with AES-CBC`);
  const iv = ivValue?.joinedOctets();
  if (iv?.length !== ivSizeOf(cipher) || (kdf.keySize ?? cipher.keySize) !== cipher.keySize) {
    throw parameters.refusal(`its IV or key length does not suit ${cipher.name}`);
  }
  return guarded(
    DEFAULT_SCHEME,
    kdf.work,
    (encrypts, password, input) =>
      runCbc(cipher, encrypts, deriveKey(kdf, password, cipher.keySize), iv, input),
  );
}

/** A scheme that one identifier names, from the registered providers. */
export function namedScheme(oid: string, salt: Uint8Array, iterations: number): Scheme {
  const name = oid === JCEKS_SCHEME_OID ? "PBEWithMD5AndTripleDES" : oid;
  return guarded(oid, iterations, (encrypts, password, input) => {
    // JCEKS has taken any password, in UTF-8, since the JDKs after 17.
    const key = oid === JCEKS_SCHEME_OID
      ? laterSunKey(name, password)
      : SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec(password));
    const cipher = Cipher.getInstance(name);
    try {
      const opmode = encrypts ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
      cipher.init(opmode, key, new PBEParameterSpec(salt, iterations));
      return cipher.doFinal(input);
    } finally {
      key.destroy();
      cipher.destroy();
    }
  });
}

/** Reads a scheme's `AlgorithmIdentifier`. It derives nothing yet. Throws `IOException`. */
export function readScheme(identifier: DerValue): Scheme {
  const { oid } = identifier.algorithm();
  if (oid === PBES2_OID) return readPbes2(identifier.algorithmWithParameters().parameters);
  if (oid !== JCEKS_SCHEME_OID && !findService("SecretKeyFactory", oid)) {
    throw identifier.refusal(`no provider has its password-based scheme ${oid}`);
  }
  const [salt, count] = identifier.algorithmWithParameters().parameters.sequence(2);
  return namedScheme(oid, salt.joinedOctets(), count.number("the iteration count", 1));
}

/** The `AlgorithmIdentifier` of a scheme with a JCE name. What `spec` lacks is drawn at random. */
export function newScheme(name: string, spec: PBEParameterSpec | number): Bytes {
  const pbes2 = pbes2Scheme(name);
  const oid = pbes2 ? PBES2_OID : schemeOid(name);
  if (!oid || !(pbes2 || oid === JCEKS_SCHEME_OID || findService("SecretKeyFactory", oid))) {
    throw new NoSuchAlgorithmException(`No scheme "${name}": use one such as "${DEFAULT_SCHEME}"`);
  }
  const saltSize = pbes2 || oid.startsWith(PKCS12_ARC) ? 20 : 8;
  const given = typeof spec === "number" ? new PBEParameterSpec(randomBytes(saltSize), spec) : spec;
  const [salt, count] = [given.getSalt(), given.getIterationCount()];
  if (!pbes2) return der.algorithm(oid, der.sequence(der.octets(salt), der.integer(count)));
  const iv = given.getParameterSpec() ?? new IvParameterSpec(randomBytes(pbes2.cipher.ivSize));
  return der.algorithm(oid, writePbes2(pbes2, new PBEParameterSpec(salt, count, iv)));
}
