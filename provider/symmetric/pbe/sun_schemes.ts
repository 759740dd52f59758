// The password-based ciphers of SunJCE.

import { type Bytes, type Grade, InvalidAlgorithmParameterException } from "@merlon/core";
import { randomBytes, type Sizes } from "@merlon/core/internal";
import { IvParameterSpec, type Key, PBEParameterSpec } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import {
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
} from "@merlon/pbkdf";
import { type HashRow, MD5, pbes2Digests, SHA1 } from "@merlon/symmetric/digests";
import { type Derivation, derive } from "./derivation.ts";
import { ENGINES, type PbeEngine } from "./engines.ts";
import type { PbeScheme } from "./scheme.ts";
import {
  asciiPassword,
  bmpPassword,
  checkSunSpec,
  encodedPassword,
  LONG_SALT,
  sunKey,
} from "./sun_rules.ts";
import { SunTripleDesGenerator } from "./sun_triple_des.ts";

/** What the schemes of one standard share. */
interface Family {
  readonly grade: Grade;
  readonly saltSizes: Sizes;
  /** The size of a salt that the cipher draws, and the count that goes with it. */
  readonly defaults: readonly [saltSize: number, iterations: number];
  password(key: Key, user: string): Bytes;
}

const PBES1: Family = {
  grade: "broken",
  saltSizes: [8],
  defaults: [8, 10],
  password: encodedPassword,
};
const PKCS12: Family = {
  grade: "legacy",
  saltSizes: LONG_SALT,
  defaults: [20, 1024],
  password: bmpPassword,
};
const PBES2: Family = {
  grade: "legacy",
  saltSizes: LONG_SALT,
  defaults: [20, 4096],
  password: asciiPassword,
};

function scheme(
  names: string[],
  family: Family,
  engine: PbeEngine,
  derivation: Derivation,
): PbeScheme {
  const [name] = names;
  const [saltSize, iterations] = family.defaults;
  return {
    names,
    engine,
    grade: lowerGrade(family.grade, engine.grade),
    keySize: derivation.keySize,
    parameters: name,
    makeKey: (spec) => sunKey(name, spec),
    complete: (spec, random) =>
      spec ?? new PBEParameterSpec(randomBytes(saltSize, random), iterations),
    start(key, given) {
      const password = family.password(key, name);
      try {
        const checked = checkSunSpec(key, given, family.saltSizes, name);
        const spec = new PBEParameterSpec(checked.getSalt(), checked.getIterationCount());
        return { ...derive(derivation, password, spec), spec };
      } finally {
        password.fill(0);
      }
    },
  };
}

function pkcs12(cipher: string, arc: number, engine: PbeEngine, keySize: number): PbeScheme {
  return scheme([`PBEWithSHA1And${cipher}`, `1.2.840.113549.1.12.1.${arc}`], PKCS12, engine, {
    keySize,
    ivSize: engine.blockSize,
    generator: () => new PKCS12ParametersGenerator(SHA1.create()),
  });
}

/** PKCS #5 scheme 2, whose IV is not derived: it travels inside the `PBEParameterSpec`. */
function pbes2(hash: HashRow, bits: number): PbeScheme {
  const name = `PBEWithHmac${hash.stem}AndAES_${bits}`;
  const base = scheme([name], PBES2, ENGINES.AES, {
    keySize: bits / 8,
    ivSize: 0,
    generator: () => new PKCS5S2ParametersGenerator(hash.create()),
  });
  const withInner = (spec: PBEParameterSpec, inner: object | null) =>
    new PBEParameterSpec(spec.getSalt(), spec.getIterationCount() || PBES2.defaults[1], inner);
  return {
    ...base,
    complete(given, random) {
      const spec = base.complete(given, random);
      if (!(spec instanceof PBEParameterSpec) || spec.getParameterSpec()) return spec;
      return withInner(spec, new IvParameterSpec(randomBytes(16, random)));
    },
    start(key, given) {
      const inner = given instanceof PBEParameterSpec ? given.getParameterSpec() : null;
      if (!(inner instanceof IvParameterSpec)) {
        throw new InvalidAlgorithmParameterException(
          `Cannot initialise ${name} without its IV: pass new PBEParameterSpec(salt, iterations, new IvParameterSpec(iv))`,
        );
      }
      const spec = withInner(given as PBEParameterSpec, inner);
      return { key: base.start(key, spec).key, iv: inner.getIV(), spec };
    },
  };
}

/** SunJCE's schemes. */
export function sunSchemes(): PbeScheme[] {
  const { DES, DESede, RC2, RC4 } = ENGINES;
  return [
    scheme(["PBEWithMD5AndDES", "PBE", "1.2.840.113549.1.5.3"], PBES1, DES, {
      keySize: 8,
      ivSize: 8,
      generator: () => new PKCS5S1ParametersGenerator(MD5.create()),
    }),
    scheme(["PBEWithMD5AndTripleDES"], PBES1, DESede, {
      keySize: 24,
      ivSize: 8,
      generator: () => new SunTripleDesGenerator(MD5.create()),
    }),
    pkcs12("RC4_128", 1, RC4, 16),
    pkcs12("RC4_40", 2, RC4, 5),
    pkcs12("DESede", 3, DESede, 24),
    pkcs12("RC2_128", 5, RC2, 16),
    pkcs12("RC2_40", 6, RC2, 5),
    ...pbes2Digests().flatMap((hash) => [128, 256].map((bits) => pbes2(hash, bits))),
  ];
}
