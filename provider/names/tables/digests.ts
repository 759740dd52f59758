import type { Service } from "@merlon/jce";
import { SHAKEDigest } from "@merlon/keccak";
import { bcMacKeying, pbeMac } from "@merlon/pbe/internal";
import { Sha1Prng } from "@merlon/symmetric/sha1prng";
import { keyGenerator } from "@merlon/symmetric";
import {
  ANY_KEY,
  type HashRow,
  hmac,
  keccakRows,
  MD2,
  MD5,
  RIPEMD160,
  SHA1,
  SHA256,
  sha2Rows,
  sha3Rows,
  sha512tRows,
  TIGER,
} from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";

/** The names that exist, without repeats. */
function distinct(...names: (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

function digest(hash: HashRow, ...more: string[]): Service {
  const stem = hash.name.startsWith("SHA") ? hash.stem : undefined;
  const [algorithm, ...aliases] = distinct(hash.name, stem, ...more, hash.oid);
  return { type: "MessageDigest", algorithm, aliases, grade: hash.grade, create: hash.create };
}

function shake(bits: number, oid: string): Service {
  return {
    type: "MessageDigest",
    algorithm: `SHAKE${bits}-${2 * bits}`,
    aliases: [`SHAKE${bits}`, oid],
    grade: "recommended",
    create: () => new SHAKEDigest(bits),
  };
}

function sunHmac(hash: HashRow): Service[] {
  const name = `Hmac${hash.stem}`, names = distinct(name, hash === MD5 ? undefined : hash.hmacOid);
  // The two oldest generators make a whole block, and take any size.
  const [defaultSize, min] = hash === MD5 || hash === SHA1 ? [64, 1] : [hash.size, 5];
  const keySizes = { ...ANY_KEY, min };
  return [
    hmac(hash, names),
    keyGenerator({ name, grade: hash.keyedGrade, keySizes, defaultSize }, names),
  ];
}

function bcHmac(hash: HashRow, ...more: string[]): Service[] {
  const { stem, size, keyedGrade: grade } = hash;
  const names = distinct(`Hmac${stem}`, `HMAC-${stem}`, `HMAC/${stem}`, hash.hmacOid, ...more);
  const name = names[0].toUpperCase();
  return [
    pbeMac(hmac(hash, names), bcMacKeying),
    keyGenerator({ name, grade, keySizes: ANY_KEY, defaultSize: size }, names),
  ];
}

/** The digests, their HMACs, and SHA1PRNG. The JDK's provider "SUN" counts as SunJCE. */
export const digestsTable: NameTable = {
  sunJce() {
    const modern = [...sha2Rows(), ...sha512tRows(), ...sha3Rows()];
    return [
      digest(SHA1, "SHA"),
      ...[MD2, MD5, ...modern].map((hash) => digest(hash)),
      ...[MD5, SHA1, ...modern].flatMap(sunHmac),
      {
        type: "SecureRandom",
        algorithm: "SHA1PRNG",
        grade: "legacy",
        create: () => new Sha1Prng(),
      },
    ];
  },
  bc() {
    const plain = [MD2, MD5, RIPEMD160, TIGER, ...sha2Rows(), ...sha3Rows(), ...keccakRows()];
    return [
      digest(SHA1, "SHA"),
      ...plain.map((hash) => digest(hash)),
      ...sha512tRows().map((hash) => {
        const bits = 8 * hash.size;
        return digest(hash, `SHA-512(${bits})`, `SHA512(${bits})`, `SHA512${bits}`);
      }),
      shake(128, "2.16.840.1.101.3.4.2.11"),
      shake(256, "2.16.840.1.101.3.4.2.12"),
      ...bcHmac(SHA1, "1.3.6.1.5.5.8.1.2"),
      ...[...plain, ...sha512tRows()].flatMap((hash) =>
        hash === SHA256 ? bcHmac(hash, hash.oid!) : bcHmac(hash)
      ),
    ];
  },
};
