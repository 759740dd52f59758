// The outer layers of PKCS #12 (RFC 7292, 4): a MAC over parts, some of which are encrypted.

import type { Bytes } from "@merlon/core";
import {
  der,
  type DerAllowance,
  type DerValue,
  headerOf,
  readDer,
  Tag,
} from "@merlon/encodings/der";
import type { HashRow } from "@merlon/symmetric/digests";
import { containerLimits } from "../limits.ts";
import { encrypt } from "../passwords/encrypted_key.ts";
import {
  jdk17Spelling,
  newScheme,
  pkcs12Spellings,
  readScheme,
  type Scheme,
} from "../passwords/schemes.ts";
import { STORE, storePassword, wrongStorePassword } from "./common.ts";
import { type FileMac, readMac, writeMac } from "./pkcs12_mac.ts";

const DATA_OID = "1.2.840.113549.1.7.1";
const ENCRYPTED_DATA_OID = "1.2.840.113549.1.7.6";
const VERSION = 3;

/** One `SafeContents`, encrypted if it has a scheme. */
export interface Part {
  /** The scheme. */
  readonly scheme?: Scheme;
  /** The DER, or its ciphertext. */
  readonly bytes: Uint8Array;
}

/** A file, as far as it can be read without a password. */
export interface Pkcs12File {
  /** Its MAC, if it has one. */
  readonly mac?: FileMac;
  /** What the MAC covers. */
  readonly contents: Uint8Array;
  /** The parts in that. */
  readonly parts: readonly Part[];
}

/** How a file is protected. */
export interface FileProtection {
  /** The scheme of its certificates; none if they are in the clear. */
  readonly scheme?: string;
  /** The digest of its MAC. */
  readonly digest: HashRow;
  /** The iteration count of the MAC. */
  readonly macIterations: number;
  /** The iteration count of all that is encrypted under the file's password. */
  readonly iterations: number;
  /** Whether PBES2 gets the password as JDK 17 spells it, so that the file's writer can read it again. */
  readonly isJdk17?: boolean;
}

function readPart(contentInfo: DerValue): Part {
  const [type, tagged] = contentInfo.sequence(2);
  const content = tagged.explicit(0);
  if (type.oid() === DATA_OID) return { bytes: content.joinedOctets() };
  if (type.oid() !== ENCRYPTED_DATA_OID) {
    throw contentInfo.refusal("it is protected with a public key, and Merlon takes only passwords");
  }
  const [, identifier, encrypted] = content.sequence(2, 3)[1].sequence(3);
  return { scheme: readScheme(identifier), bytes: encrypted.joinedOctets(Tag.IMPLICIT) };
}

/** Takes a file apart. Java ignores what follows the structure, and some programs pad it. */
export function readPkcs12(file: Uint8Array, allowance: DerAllowance): Pkcs12File {
  const limits = containerLimits(allowance);
  const whole = file.subarray(0, headerOf(file)?.total);
  const [, safe, mac] = readDer(whole, STORE, limits).sequence(2, 3);
  const { scheme, bytes: contents } = readPart(safe);
  if (scheme) throw safe.refusal("its outer layer is encrypted");
  const parts = readDer(contents, STORE, limits).sequence().map(readPart);
  return { mac: mac && readMac(mac), contents, parts };
}

/** Throws unless the file has no MAC, or the right one. */
export function checkMac({ mac, contents }: Pkcs12File, password: string): void {
  if (!mac || pkcs12Spellings(password).some((spelling) => mac.matches(spelling, contents))) return;
  throw wrongStorePassword();
}

/** One wrong password in 256 gives good padding, and a stream cipher has none. */
function isOneSequence(plain: Uint8Array | undefined): plain is Uint8Array {
  return plain?.[0] === Tag.SEQUENCE && (headerOf(plain)?.total ?? plain.length) === plain.length;
}

/** Hands a part's `SafeContents` to `use`, and then wipes them. An encrypted one needs a password. */
export function readContents<T>(
  { scheme, bytes }: Part,
  password: string | null,
  allowance: DerAllowance,
  use: (contents: DerValue, spelling?: string) => T[],
): T[] {
  const read = (plain: Uint8Array, spelling?: string) => {
    try {
      return use(readDer(plain, STORE, containerLimits(allowance)), spelling);
    } finally {
      plain.fill(0);
    }
  };
  if (!scheme) return read(bytes);
  if (password === null) return [];
  for (const spelling of scheme.spellingsOf(password)) {
    const plain = scheme.run(false, spelling, bytes);
    if (isOneSequence(plain)) return read(plain, spelling);
  }
  throw wrongStorePassword();
}

/** The password as the default scheme takes it in a file with this protection. */
export function spelled({ isJdk17 }: FileProtection, password: string): string {
  return isJdk17 ? jdk17Spelling(password) : password;
}

function dataPart(bytes: Uint8Array): Bytes {
  return der.sequence(der.oid(DATA_OID), der.explicit(0, der.octets(bytes)));
}

function encryptedPart(identifier: Uint8Array, password: string, plain: Uint8Array): Bytes {
  const encrypted = der.element(Tag.IMPLICIT, [encrypt(identifier, password, plain)]);
  const content = der.sequence(
    der.integer(0),
    der.sequence(der.oid(DATA_OID), identifier, encrypted),
  );
  return der.sequence(der.oid(ENCRYPTED_DATA_OID), der.explicit(0, content));
}

/** Makes a file of bags, in the JDK's layout. Without a password it has no MAC. */
export function writePkcs12(
  bags: { keys: Uint8Array[]; certificates: Uint8Array[] },
  protection: FileProtection,
  password: string | null,
): Bytes {
  const { scheme, digest, iterations, macIterations } = protection;
  const [keys, certificates] = [bags.keys, bags.certificates].map((list) =>
    list.length > 0 ? der.element(Tag.SEQUENCE, list) : undefined
  );
  const protect = (plain: Uint8Array) =>
    scheme
      ? encryptedPart(
        newScheme(scheme, iterations),
        spelled(protection, storePassword(password)),
        plain,
      )
      : dataPart(plain);
  const contents = der.sequence(keys && dataPart(keys), certificates && protect(certificates));
  const mac = password === null ? undefined : writeMac(digest, macIterations, password, contents);
  return der.sequence(der.integer(VERSION), dataPart(contents), mac);
}
