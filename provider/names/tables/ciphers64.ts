// The names of the ciphers with 8-byte blocks, of their wider relatives CAST6 and RC5-64, and of RC4.

import type { Service } from "@merlon/jce";
import {
  blockCipher,
  type BlockCipherRow,
  fixedCipher,
  keyGenerator,
  type KeyGeneratorRow,
  type Keying,
} from "@merlon/symmetric";
import { BC_AEAD_MODES } from "./aead_modes.ts";
import { desKeyFactory } from "./des_factories.ts";
import {
  DES_KEYS,
  DESEDE3_KEYS,
  DESEDE_KEYS,
  SUN_DES_KEYS,
  SUN_DESEDE_KEYS,
} from "./des_generators.ts";
import { bcMacs64 } from "./macs64.ts";
import { BC, BC_OID_CBC, SUN } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import {
  BLOWFISH,
  CAST5,
  CAST6,
  DES,
  DESEDE,
  IDEA,
  RC2,
  RC4,
  RC5,
  RC5_64,
  SKIPJACK,
  SUN_BLOWFISH,
  SUN_DES,
  SUN_DESEDE,
  SUN_RC2,
  SUN_RC4,
} from "./rows64.ts";

export * from "./rows64.ts";

/** The object identifier of each cipher in CBC mode. */
const CBC_OIDS = {
  Blowfish: "1.3.6.1.4.1.3029.1.1.2",
  CAST5: "1.2.840.113533.7.66.10",
  DES: "1.3.14.3.2.7",
  DESede: "1.2.840.113549.3.7",
  IDEA: "1.3.6.1.4.1.188.7.1.1.2",
  RC2: "1.2.840.113549.3.2",
};
const RC4_NAMES = ["ARCFOUR", "RC4", "1.2.840.113549.3.4"];

/** Plain random keys. Where a cipher takes keys of any length, they stop at RC4's 256 bytes. */
function randomKeys(keying: Keying, defaultSize = 16): KeyGeneratorRow {
  const sizes = keying.keySizes;
  const keySizes = "min" in sizes ? { min: sizes.min, max: Math.min(sizes.max, 256) } : sizes;
  return { ...keying, keySizes, defaultSize };
}

function sunJce(): Service[] {
  const modes = Object.values(SUN);
  return [
    blockCipher(SUN_DES, modes),
    keyGenerator(SUN_DES_KEYS),
    desKeyFactory(DES, "SunJCE"),
    blockCipher(SUN_DESEDE, modes, ["DESede", "TripleDES"]),
    keyGenerator(SUN_DESEDE_KEYS, ["DESede", "TripleDES"]),
    desKeyFactory(DESEDE, "SunJCE", ["TripleDES"]),
    blockCipher(SUN_BLOWFISH, modes),
    keyGenerator(randomKeys(BLOWFISH)),
    blockCipher(SUN_RC2, modes),
    keyGenerator(randomKeys(SUN_RC2)),
    fixedCipher(RC4_NAMES, SUN_RC4),
    keyGenerator(randomKeys(SUN_RC4.keying), RC4_NAMES),
  ];
}

/** A cipher in all of BC's modes and its key generator, and both under an identifier that means CBC. */
function bcFamily(
  row: BlockCipherRow,
  keys: KeyGeneratorRow,
  aliases: string[] = [],
  oidKeys = keys,
): Service[] {
  const names = [row.name, ...aliases], oid = CBC_OIDS[row.name as keyof typeof CBC_OIDS];
  return [
    blockCipher(row, [...Object.values(BC), ...BC_AEAD_MODES], names),
    keyGenerator(keys, names),
    ...oid ? [blockCipher(row, [BC_OID_CBC], [oid]), keyGenerator(oidKeys, [oid])] : [],
  ];
}

function bc(): Service[] {
  return [
    ...bcFamily(DES, DES_KEYS),
    desKeyFactory(DES, "BC"),
    ...bcFamily(DESEDE, DESEDE_KEYS, ["TDEA"], DESEDE3_KEYS),
    keyGenerator(DESEDE_KEYS, ["DESedeWrap"]),
    desKeyFactory(DESEDE, "BC", ["TDEA", "1.3.14.3.2.17"]),
    ...[BLOWFISH, CAST5, IDEA, RC2].flatMap((row) => bcFamily(row, randomKeys(row))),
    ...bcFamily(CAST6, randomKeys(CAST6, 32)),
    keyGenerator(randomKeys(CAST6, 32), ["CAST6-GMAC", "CAST6GMAC"]),
    ...bcFamily(RC5, randomKeys(RC5), ["RC5-32"]),
    // It needs its own specification, which BC's GCM and CCM do not take.
    blockCipher(RC5_64, Object.values(BC)),
    keyGenerator(randomKeys(RC5_64, 32)),
    ...bcFamily(SKIPJACK, randomKeys(SKIPJACK, 10)),
    fixedCipher(["ARC4", ...RC4_NAMES], RC4),
    keyGenerator(randomKeys(RC4.keying), ["ARC4", ...RC4_NAMES]),
    ...bcMacs64(),
  ];
}

/** DES, triple DES, Blowfish, CAST5, CAST6, IDEA, RC2, RC4, RC5 and Skipjack, with their MACs. */
export const ciphers64Table: NameTable = { sunJce, bc };
