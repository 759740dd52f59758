// AES, but for key wrap and password-based encryption.

import { AESEngine } from "@merlon/aes";
import { CMac } from "@merlon/cmac";
import { GCMBlockCipher } from "@merlon/gcm";
import { GMac } from "@merlon/gmac";
import type { Service } from "@merlon/jce";
import {
  blockCipher,
  construct,
  fixedCipher,
  keyGenerator,
  mac,
  withShortCalls,
} from "@merlon/symmetric";
import { BC_AEAD_MODES, BC_CCM } from "./aead_modes.ts";
import { AES, AES_KEY_SIZES, SUN_AES } from "./aes_rows.ts";
import { CcmMac } from "./ccm_mac.ts";
import { BC_GCM, SUN_GCM } from "./gcm_modes.ts";
import { BC, BC_OID_CBC, SUN } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import { NO_PADDING } from "./no_padding.ts";
import { shortAes } from "./short_aes.ts";

export { AES };

const NIST_ALGORITHMS = "2.16.840.1.101.3.4";
/** The last number of each OID of AES-128. */
const ARCS = { ECB: 1, CBC: 2, OFB: 3, CFB: 4, KW: 5, GCM: 6, CCM: 7, KWP: 8, GMAC: 9 };

/** NIST's OID for a use of AES with keys of `keySize` bytes. Each larger size counts 20 on. */
export function aesOid(use: keyof typeof ARCS, keySize: number): string {
  return `${NIST_ALGORITHMS}.1.${ARCS[use] + 20 * AES_KEY_SIZES.indexOf(keySize)}`;
}

/** The OID for CBC with a number missing, as some old software wrote it. */
function shortOid(keySize: number): string {
  return `${NIST_ALGORITHMS}.${ARCS.CBC + 20 * AES_KEY_SIZES.indexOf(keySize)}`;
}

function sunJce(): Service[] {
  const names = ["AES", `${NIST_ALGORITHMS}.1`];
  const modes = { ...SUN, GCM: SUN_GCM };
  return [
    withShortCalls(blockCipher(SUN_AES, Object.values(SUN), names), shortAes),
    withShortCalls(fixedCipher(["AES/GCM/NoPadding"], construct(SUN_AES, SUN_GCM)), shortAes),
    ...AES_KEY_SIZES.flatMap((size) =>
      (["ECB", "CBC", "OFB", "CFB", "GCM"] as const).map((mode) =>
        fixedCipher(
          [`AES_${8 * size}/${mode}/NoPadding`, aesOid(mode, size)],
          construct({ ...SUN_AES, keySizes: [size] }, modes[mode], NO_PADDING),
        )
      )
    ),
    keyGenerator({ ...AES, defaultSize: 16 }, names),
  ];
}

/** BC's names that fix the size of the key. */
function bcOids(size: number): Service[] {
  const row = { ...AES, keySizes: [size], namedKeySize: size };
  const modes = { ...BC, GCM: BC_GCM, CCM: BC_CCM };
  const oids = Object.keys(ARCS).map((use) => aesOid(use as keyof typeof ARCS, size));
  return [
    blockCipher(row, [BC.ECB], [aesOid("ECB", size)]),
    blockCipher(row, [BC_OID_CBC], [aesOid("CBC", size)]),
    ...(["OFB", "CFB", "GCM", "CCM"] as const).map((mode) =>
      fixedCipher([aesOid(mode, size)], construct(row, modes[mode], NO_PADDING))
    ),
    keyGenerator({ ...AES, defaultSize: size }, [...oids, shortOid(size)]),
    mac({ ...row, names: [aesOid("CCM", size)], iv: "nonce", create: createCcmMac }),
  ];
}

function createCcmMac(): CcmMac {
  return new CcmMac(new AESEngine());
}

function bc(): Service[] {
  const names = ["AES", ...AES_KEY_SIZES.map(shortOid)];
  const gmacNames = ["AES-GMAC", "AESGMAC", ...AES_KEY_SIZES.map((size) => aesOid("GMAC", size))];
  return [
    withShortCalls(blockCipher(AES, [...Object.values(BC), ...BC_AEAD_MODES], names), shortAes),
    fixedCipher(["GCM"], construct(AES, BC_GCM)),
    fixedCipher(["CCM"], construct(AES, BC_CCM)),
    keyGenerator({ ...AES, defaultSize: 24 }),
    keyGenerator({ ...AES, defaultSize: 16 }, ["AES-GMAC", "AESGMAC"]),
    mac({ ...AES, names: ["AESCMAC"], create: () => new CMac(new AESEngine()) }),
    mac({
      ...AES,
      names: gmacNames,
      iv: "nonce",
      create: () => new GMac(new GCMBlockCipher(new AESEngine())),
    }),
    mac({ ...AES, names: ["AESCCMMAC"], iv: "nonce", create: createCcmMac }),
    ...AES_KEY_SIZES.flatMap(bcOids),
  ];
}

/** AES. */
export const aesTable: NameTable = {
  sunJce,
  bc,
  owns: /^(CIPHER|KEYGENERATOR)\.AES(\/(GCM|CBC|CTR|ECB|CCM|(?=\/))(\/\w+)?)?$/,
};
