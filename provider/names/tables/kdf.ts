import { IllegalArgumentException, InvalidKeySpecException } from "@merlon/core";
import { checkInteger } from "@merlon/core/internal";
import type { Service } from "@merlon/jce";
import {
  Argon2BytesGenerator,
  Argon2KeySpec,
  Argon2Parameters,
  HKDFBytesGenerator,
  HKDFParameterSpec,
  SCrypt,
  ScryptKeySpec,
} from "@merlon/kdf";
import { MAX_INT, strictUtf8 } from "@merlon/pbkdf/internal";
import { type HashRow, SHA256, SHA384, SHA512 } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";
import { rawKeyFactory } from "./raw_key_factory.ts";

/** The size in bytes of a key of `bits`, rounded down as in Java. */
function keySize(bits: number): number {
  if (Number.isInteger(bits) && bits >= 8 && bits <= MAX_INT) return bits >> 3;
  throw new InvalidKeySpecException(`Cannot derive a key of ${bits} bits: ask for 8 or more`);
}

function scrypt(spec: ScryptKeySpec): Uint8Array {
  const size = keySize(spec.getKeyLength());
  if (spec.getPassword() === "") {
    throw new IllegalArgumentException(
      "Cannot derive a key for SCRYPT from an empty password, as in BC: call SCrypt.generate",
    );
  }
  const password = strictUtf8(spec.getPassword());
  try {
    return SCrypt.generate(
      password,
      spec.getSalt(),
      spec.getCostParameter(),
      spec.getBlockSize(),
      spec.getParallelizationParameter(),
      size,
    );
  } finally {
    password.fill(0);
  }
}

function argon2(spec: Argon2KeySpec): Uint8Array {
  const size = keySize(spec.getKeyLength());
  const secret = spec.getSecret();
  const builder = new Argon2Parameters.Builder(spec.getType())
    .withVersion(spec.getVersion())
    .withSalt(spec.getSalt())
    .withAdditional(spec.getAdditional())
    .withIterations(spec.getIterations())
    .withMemoryAsKB(spec.getMemory())
    .withParallelism(spec.getParallelism())
    .withSecret(secret);
  const parameters = builder.build();
  try {
    const generator = new Argon2BytesGenerator();
    generator.init(parameters);
    const key = new Uint8Array(size);
    generator.generateBytes(spec.getPassword(), key);
    return key;
  } finally {
    secret?.fill(0);
    builder.clear();
    parameters.clear();
  }
}

function hkdf(hash: HashRow): Service {
  return rawKeyFactory({
    names: [`HKDF-${hash.stem}`],
    grade: hash.keyedGrade,
    Spec: HKDFParameterSpec,
    specName: "an HKDFParameterSpec",
    bytesOf(spec) {
      const size = checkInteger(
        spec.getOutputLength(),
        "the length of the key in bytes",
        1,
        255 * hash.size,
      );
      const key = new Uint8Array(size);
      const generator = new HKDFBytesGenerator(hash.create());
      generator.init(spec);
      generator.generateBytes(key);
      generator.destroy();
      return key;
    },
  });
}

/** The key factories of scrypt, Argon2 and HKDF. */
export const kdfTable: NameTable = {
  bc: () => [
    rawKeyFactory({
      names: ["SCRYPT", "1.3.6.1.4.1.11591.4.11"],
      grade: "recommended",
      Spec: ScryptKeySpec,
      specName: "a ScryptKeySpec",
      bytesOf: scrypt,
    }),
    rawKeyFactory({
      names: ["ARGON2"],
      grade: "recommended",
      Spec: Argon2KeySpec,
      specName: "an Argon2KeySpec",
      bytesOf: argon2,
    }),
    ...[SHA256, SHA384, SHA512].map(hkdf),
  ],
};
