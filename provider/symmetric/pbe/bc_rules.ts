// The families of BC's password-based schemes, and how their factories and ciphers treat keys.

import type { Bytes, Digest, Grade } from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import { setOddParity } from "@merlon/des-keys/internal";
import { IvParameterSpec, type Key, PBEParameterSpec } from "@merlon/jce";
import { lowerGrade, rawKey } from "@merlon/jce/internal";
import {
  OpenSSLPBEParametersGenerator,
  PBEParametersGenerator,
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
} from "@merlon/pbkdf";
import { lowBytes } from "@merlon/pbkdf/internal";
import type { HashRow } from "@merlon/symmetric/digests";
import { BcPasswordKey, innerSpec } from "./bc_key.ts";
import { checkPbeSpec, type Derivation, derive, type Derived, deriveMacKey } from "./derivation.ts";
import type { PbeEngine } from "./engines.ts";
import { hasPassword, notAPassword, ownParameters } from "./key.ts";
import { PBEKeySpec } from "./key_spec.ts";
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

/** What BC calls the keys of the factories where that is not their name with "with" and "and". */
const KEY_NAMES: Readonly<Record<string, string>> = {
  "PBEWithSHAAnd3-KeyTripleDES-CBC": "PBEwithSHAandDES3Key-CBC",
  "PBEWithSHAAnd2-KeyTripleDES-CBC": "PBEwithSHAandDES2Key-CBC",
  "PBEWithSHAAnd128BitRC4": "PBEWithSHAAnd128BitRC4",
  // BC gives these the name of the 128-bit scheme, which would make another key.
  "PBEWithSHAAnd40BitRC4": "PBEWithSHAAnd40BitRC4",
};

/** The factories whose keys, without a salt, are mere passwords to any cipher of PKCS #5 scheme 1. */
const BARE_PBES1_KEYS = ["PBEWithMD2AndDES", "PBEWithMD5AndDES", "PBEWithSHA1AndDES"];

function keyName(factory: string): string {
  if (factory.includes("AES")) return factory.replace("SHAAnd", "SHA1And");
  return KEY_NAMES[factory] ?? factory.replace("With", "with").replace("And", "and");
}

function keyRow(
  names: readonly string[],
  grade: Grade,
  family: Family,
  derivation: Derivation,
  deriveNow: (password: Uint8Array, spec: PBEParameterSpec) => Derived,
): KeyFactoryRow {
  const [factory] = names;
  const recipe = {
    ...derivation,
    parameters: family.parameters,
    bare: BARE_PBES1_KEYS.includes(factory),
  };
  return {
    names,
    grade,
    makeKey(spec) {
      const password = family.encode(spec.getPassword());
      const salt = spec.getSalt();
      const { key, iv } = salt
        ? deriveNow(password, new PBEParameterSpec(salt, spec.getIterationCount()))
        : { key: password, iv: null };
      return new BcPasswordKey(
        { factory, algorithm: keyName(factory), spec, encoded: key },
        recipe,
        iv,
      );
    },
  };
}

/** The factory of keys for an HMAC, which are as long as the digest. */
export function bcMacKeys(names: readonly string[], hash: HashRow): KeyFactoryRow {
  const derivation = {
    keySize: hash.size,
    ivSize: 0,
    generator: () => new PKCS12.Generator(hash.create()),
  };
  return keyRow(names, PKCS12.grade, PKCS12, derivation, (password, spec) => ({
    key: deriveMacKey(derivation, password, spec),
    iv: null,
  }));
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
  const takesAnyKey = family === PKCS12 && engine.blockSize > 0;

  function deriveNow(password: Uint8Array, spec: PBEParameterSpec): Derived {
    const derived = derive(own, password, spec);
    if (engine.name.startsWith("DES")) setOddParity(derived.key);
    return derived;
  }

  /** Whether the cipher takes the key's bytes as a password. Otherwise the key's scheme holds. */
  function derivesFrom(key: Key): boolean {
    if (!(key instanceof BcPasswordKey)) return takesAnyKey;
    if (takesAnyKey) return key.isPbkdf2 || !key.getSalt();
    return family === PBES1 && key.isBare && !key.isPbkdf2;
  }

  function materialOf(key: Key, spec: PBEParameterSpec): Derived {
    if (derivesFrom(key)) return derive(own, rawKey(key, name), spec);
    const use = { name, kind: "block", namedKeySize: keySize } as const;
    const material = (key as BcPasswordKey).materialFor(use, spec);
    if (material.iv || !takesAnyKey) return material;
    material.key.fill(0);
    throw notAPassword(key, `BC's ${name}`);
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
      const byCipher = derivesFrom(key);
      if (!byCipher && !(key instanceof BcPasswordKey)) throw notAPassword(key, `BC's ${name}`);
      const spec = (byCipher ? null : ownParameters(key)) ?? checkPbeSpec(given, name);
      const material = materialOf(key, spec);
      const inner = innerSpec(given);
      const iv = engine.blockSize > 0 && inner instanceof IvParameterSpec ? inner : null;
      return {
        key: material.key,
        iv: iv?.getIV() ?? material.iv,
        spec: new PBEParameterSpec(spec.getSalt(), spec.getIterationCount(), iv),
      };
    },
  };
}

/** PKCS #5 scheme 1, scheme 2 and PKCS #12, in the order of BC's numbers for them. */
export function bcFamilies(): Family[] {
  return [PBES1, {
    ...PKCS12,
    parameters: "PBKDF2",
    Generator: PKCS5S2ParametersGenerator,
    encode: lowBytes,
  }, PKCS12];
}

/** A user's own scheme, which takes the password out of any factory's key, as BC 1.11's did. */
export function ownScheme(
  family: Family,
  hash: HashRow,
  engine: PbeEngine,
  keySize: number,
): PbeScheme {
  const name = `PBEWith${hash.stem}And${engine.name}`;
  const scheme = bcScheme([name], family, hash, engine, keySize);
  return {
    ...scheme,
    start(key, given) {
      if (!hasPassword(key)) throw notAPassword(key, name);
      const own = scheme.makeKey(new PBEKeySpec(key.getPassword()));
      try {
        return scheme.start(own, given);
      } finally {
        own.destroy();
      }
    },
  };
}
