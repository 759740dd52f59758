import type { Service } from "@merlon/jce";
import { SHAKEDigest } from "@merlon/keccak";
import { Sha1Prng } from "@merlon/symmetric/sha1prng";
import { keyGenerator } from "@merlon/symmetric";
import { allDigests, type HashRow, jdkDigests, MD2, MD5, SHA1 } from "@merlon/symmetric/digests";
import { ANY_KEY, hmac } from "./hmac.ts";
import type { NameTable } from "./name_table.ts";

/** BC's further spellings of some digests. */
const BC_SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  "SHA-512/224": ["SHA-512(224)", "SHA512(224)", "SHA512224"],
  "SHA-512/256": ["SHA-512(256)", "SHA512(256)", "SHA512256"],
};

/** BC's second identifiers of some HMACs: IPsec's, and the digest's own. */
const BC_HMAC_OIDS: Readonly<Record<string, string>> = {
  "SHA-1": "1.3.6.1.5.5.8.1.2",
  "SHA-256": "2.16.840.1.101.3.4.2.1",
};

/** The names that exist, without repeats. */
function distinct(...names: (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

function digest(hash: HashRow, more: readonly string[] = []): Service {
  const stem = hash.name.startsWith("SHA") ? hash.stem : undefined;
  const [algorithm, ...aliases] = distinct(
    hash.name,
    stem,
    ...hash.aliases ?? [],
    ...more,
    hash.oid,
  );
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
  const name = `Hmac${hash.stem}`;
  const names = distinct(name, hash === MD5 ? undefined : hash.hmacOid);
  // The two oldest generators make a whole block, and take any size.
  const [defaultSize, min] = hash === MD5 || hash === SHA1 ? [64, 1] : [hash.size, 5];
  const keySizes = { ...ANY_KEY, min };
  return [
    hmac(hash, names, "SunJCE"),
    keyGenerator({ name, grade: hash.keyedGrade, keySizes, defaultSize }, names),
  ];
}

function bcHmac(hash: HashRow): Service[] {
  const { stem, size, keyedGrade: grade } = hash;
  const names = distinct(
    `Hmac${stem}`,
    `HMAC-${stem}`,
    `HMAC/${stem}`,
    hash.hmacOid,
    BC_HMAC_OIDS[hash.name],
  );
  const name = names[0].toUpperCase();
  return [
    hmac(hash, names, "BC"),
    keyGenerator({ name, grade, keySizes: ANY_KEY, defaultSize: size }, names),
  ];
}

/** The digests, their HMACs, and SHA1PRNG. The JDK's provider "SUN" counts as SunJCE. */
export const digestsTable: NameTable = {
  owns: /^(MESSAGEDIGEST\.|MAC\.HMAC)(MD5|SHA-?(1|256|384|512))$/,
  sunJce: () => [
    ...jdkDigests().map((hash) => digest(hash)),
    ...jdkDigests().filter((hash) => hash !== MD2).flatMap(sunHmac),
    { type: "SecureRandom", algorithm: "SHA1PRNG", grade: "legacy", create: () => new Sha1Prng() },
  ],
  bc: () => [
    ...allDigests().map((hash) => digest(hash, BC_SPELLINGS[hash.name])),
    shake(128, "2.16.840.1.101.3.4.2.11"),
    shake(256, "2.16.840.1.101.3.4.2.12"),
    ...allDigests().flatMap(bcHmac),
  ],
};
