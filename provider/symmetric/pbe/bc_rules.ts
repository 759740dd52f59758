// How BC's factories, ciphers and MACs treat passwords. A key that was made with a salt is already
// derived, and the salt and count that come with it later are ignored.

import {
  type Bytes,
  type Digest,
  type Grade,
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
} from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import { setOddParity } from "@merlon/des-keys/internal";
import {
  type AlgorithmParameterSpec,
  IvParameterSpec,
  type Key,
  PBEParameterSpec,
} from "@merlon/jce";
import { lowerGrade, rawKey } from "@merlon/jce/internal";
import {
  OpenSSLPBEParametersGenerator,
  PBEParametersGenerator,
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
} from "@merlon/pbkdf";
import { lowBytes } from "@merlon/pbkdf/internal";
import type { HashRow } from "@merlon/symmetric/digests";
import { checkPbeSpec, type Derivation, derive, type Derived, deriveMacKey } from "./derivation.ts";
import type { PasswordEncoding } from "./derived_keys.ts";
import type { PbeEngine } from "./engines.ts";
import { notAPassword, ownParameters, PasswordKey } from "./key.ts";
import type { KeyFactoryRow, PbeScheme } from "./scheme.ts";

/** What the schemes of one standard share. */
export interface Family {
  /** How far the derivation can be trusted. */
  readonly grade: Grade;
  /** The name of its `AlgorithmParameters`. */
  readonly parameters: string;
  /** The size of a salt that the cipher draws. */
  readonly saltSize: number;
  /** The generator's class. */
  readonly Generator: new (digest: Digest) => PBEParametersGenerator;
  /** Turns the password into bytes. */
  encode(password: string): Bytes;
}

/** PKCS #5 scheme 1. */
export const PBES1: Family = {
  grade: "broken",
  parameters: "PBKDF1",
  saltSize: 8,
  Generator: PKCS5S1ParametersGenerator,
  encode: lowBytes,
};

/** OpenSSL's derivation. It has no parameters of its own; scheme 1's hold its salt. */
export const OPENSSL: Family = { ...PBES1, Generator: OpenSSLPBEParametersGenerator };

/** PKCS #12. */
export const PKCS12: Family = {
  grade: "legacy",
  parameters: "PKCS12PBE",
  saltSize: 20,
  Generator: PKCS12ParametersGenerator,
  encode: (password) => PBEParametersGenerator.PKCS12PasswordToBytes(password),
};

/** The count that goes with a salt that the cipher draws. BC itself draws none. */
const ITERATIONS = 1024;

/** The same encoding, but an empty password is refused, as BC's PBKDF2 and OpenSSL factories do. */
export function nonEmpty(encode: PasswordEncoding): PasswordEncoding {
  return (password) => {
    if (password !== "") return encode(password);
    throw new IllegalArgumentException(
      "Cannot derive a key from an empty password in BC: use SunJCE",
    );
  };
}

function keyRow(
  names: readonly string[],
  grade: Grade,
  family: Family,
  derivation: Derivation,
  deriveNow: (password: Uint8Array, spec: PBEParameterSpec) => Derived,
): KeyFactoryRow {
  return {
    names,
    grade,
    makeKey(spec) {
      const password = family.encode(spec.getPassword());
      const salt = spec.getSalt();
      const { key, iv } = salt
        ? deriveNow(password, new PBEParameterSpec(salt, spec.getIterationCount()))
        : { key: password, iv: null };
      return new PasswordKey({ algorithm: names[0], spec, encoded: key, iv, derivation });
    },
  };
}

/** The factory of keys for an HMAC, which are as long as the digest. */
export function bcMacKeys(
  names: readonly string[],
  keySize: number,
  digest: () => Digest,
): KeyFactoryRow {
  const derivation = { keySize, ivSize: 0, generator: () => new PKCS12.Generator(digest()) };
  return keyRow(names, PKCS12.grade, PKCS12, derivation, (password, spec) => ({
    key: deriveMacKey(derivation, password, spec),
    iv: null,
  }));
}

/** The keying of BC's HMACs: one of BC's password keys decides the derivation; any other is raw. */
export function bcMacKeying(key: Key, spec: AlgorithmParameterSpec | null): Uint8Array | undefined {
  const derivation = PasswordKey.derivationOf(key);
  if (!derivation) return undefined;
  if (PasswordKey.ivOf(key)) {
    throw new InvalidAlgorithmParameterException(
      "Cannot use a cipher's derived key and IV with a MAC: make the key with a factory such as PBEWithHmacSHA256",
    );
  }
  if (ownParameters(key)) return key.getEncoded();
  const checked = checkPbeSpec(spec, `a MAC and a key for ${key.getAlgorithm()}`);
  return deriveMacKey(derivation, key.getEncoded(), checked);
}

/** An IV that replaces the derived one. An empty one, as Jasypt passes, does not. */
function givenIv(spec: AlgorithmParameterSpec | null): Bytes | undefined {
  const inner = spec instanceof PBEParameterSpec ? spec.getParameterSpec() : spec;
  const iv = inner instanceof IvParameterSpec ? inner.getIV() : undefined;
  return iv?.length ? iv : undefined;
}

/** One of BC's ciphers, with a key of `keySize` bytes. */
export function bcScheme(
  names: readonly string[],
  family: Family,
  hash: HashRow,
  engine: PbeEngine,
  keySize: number,
): PbeScheme {
  const [name] = names;
  const own = {
    keySize,
    ivSize: engine.blockSize,
    generator: () => new family.Generator(hash.create()),
  };
  // BC's block ciphers on PKCS #12 take the bytes of any key as the password. The others would let
  // a key of another scheme replace their derivation, so such a key is refused.
  const takesAnyKey = family === PKCS12 && engine.blockSize > 0;

  function deriveNow(password: Uint8Array, spec: PBEParameterSpec): Derived {
    const derived = derive(own, password, spec);
    if (engine.name.startsWith("DES")) setOddParity(derived.key);
    return derived;
  }

  return {
    ...keyRow(names, lowerGrade(family.grade, engine.grade), family, own, deriveNow),
    engine,
    keySize,
    parameters: family.parameters,
    chainsTwice: true,
    complete: (spec, random) =>
      spec ?? new PBEParameterSpec(randomBytes(family.saltSize, random), ITERATIONS),
    start(key, given) {
      const isBc = PasswordKey.derivationOf(key) !== undefined;
      const settled = isBc ? ownParameters(key) : null;
      const fits = isBc && key.getAlgorithm() === name;
      if (!fits && (settled || !takesAnyKey)) throw notAPassword(key, `BC's ${name}`);
      const spec = settled ?? checkPbeSpec(given, name);
      const encoded = rawKey(key, name);
      const derived = settled
        ? { key: encoded, iv: PasswordKey.ivOf(key) }
        : derive(own, encoded, spec);
      const iv = derived.iv && givenIv(given);
      const inner = iv && new IvParameterSpec(iv);
      return {
        key: derived.key,
        iv: iv ?? derived.iv,
        spec: new PBEParameterSpec(spec.getSalt(), spec.getIterationCount(), inner),
      };
    },
  };
}
