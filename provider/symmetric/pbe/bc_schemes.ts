// The password-based ciphers of Bouncy Castle, and the two that only IBM's providers name.

import { type HashRow, MD2, MD5, SHA1, SHA256 } from "@merlon/symmetric/digests";
import { bcScheme, OPENSSL, PBES1, PKCS12 } from "./bc_rules.ts";
import { ENGINES, type PbeEngine } from "./engines.ts";
import type { PbeScheme } from "./scheme.ts";

function pbes1(
  hash: HashRow,
  engine: PbeEngine,
  arc: number,
  ...more: string[]
): PbeScheme {
  const name = `PBEWith${hash.stem}And${engine.name}`;
  const names = [name, `${name}-CBC`, ...more, `1.2.840.113549.1.5.${arc}`];
  return bcScheme(names, PBES1, hash, engine, 8);
}

/** Every "PBEWith…And…" of these spellings, the first of each making the standard name. */
function spellings(hashes: string[], ciphers: string[]): string[] {
  return hashes.flatMap((hash) => ciphers.map((cipher) => `PBEWith${hash}And${cipher}`));
}

function pkcs12(
  ciphers: string[],
  arc: number,
  engine: PbeEngine,
  keySize: number,
  ...more: string[]
): PbeScheme {
  const names = [...spellings(["SHA", "SHA1"], ciphers), ...more, `1.2.840.113549.1.12.1.${arc}`];
  return bcScheme(names, PKCS12, SHA1, engine, keySize);
}

function aes(bits: number, arc: number): PbeScheme[] {
  const { AES } = ENGINES;
  const size = bits / 8;
  const ciphers = [`${bits}BitAES-CBC-BC`, `${bits}BitAES-BC`];
  const sha1 = [
    ...spellings(["SHA", "SHA1", "SHA-1"], ciphers),
    `1.3.6.1.4.1.22554.1.1.2.1.${arc}`,
  ];
  const sha256 = [
    ...spellings(["SHA256", "SHA-256"], ciphers),
    `1.3.6.1.4.1.22554.1.2.1.2.1.${arc}`,
  ];
  return [
    bcScheme(sha1, PKCS12, SHA1, AES, size),
    bcScheme(sha256, PKCS12, SHA256, AES, size),
    {
      ...bcScheme([`PBEWithMD5And${bits}BitAES-CBC-OpenSSL`], OPENSSL, MD5, AES, size),
      ignoresIv: true,
    },
  ];
}

/** BC's schemes. "PBEWithMD2AndRC2" as a cipher, and "PBEWithSHA1AndTripleDES", are IBM's names. */
export function bcSchemes(): PbeScheme[] {
  const { DES, DESede, IDEA, RC2, RC4, Twofish } = ENGINES;
  const threeKeys = spellings(["SHA1"], ["DESede", "DESede-CBC", "TripleDES"]);
  return [
    pbes1(MD2, DES, 1),
    pbes1(MD5, DES, 3),
    pbes1(MD2, RC2, 4),
    pbes1(MD5, RC2, 6),
    pbes1(SHA1, DES, 10),
    pbes1(SHA1, RC2, 11, "PBEWithSHAAndRC2-CBC"),
    pkcs12(["128BitRC4"], 1, RC4, 16),
    pkcs12(["40BitRC4"], 2, RC4, 5),
    pkcs12(
      ["3-KeyTripleDES-CBC", "3-KeyDESede-CBC", "3KeyTripleDES", "DES3Key-CBC"],
      3,
      DESede,
      24,
      ...threeKeys,
    ),
    pkcs12(["2-KeyTripleDES-CBC", "2-KeyDESede-CBC", "DES2Key-CBC"], 4, DESede, 16),
    pkcs12(["128BitRC2-CBC"], 5, RC2, 16),
    pkcs12(["40BitRC2-CBC"], 6, RC2, 5),
    bcScheme(["PBEWithSHAAndIDEA-CBC"], PKCS12, SHA1, IDEA, 16),
    bcScheme(["PBEWithSHAAndTwofish-CBC"], PKCS12, SHA1, Twofish, 32),
    ...aes(128, 2),
    ...aes(192, 22),
    ...aes(256, 42),
  ];
}
