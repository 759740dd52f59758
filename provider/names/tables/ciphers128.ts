// The names of the ciphers in `rows128.ts`, of the MACs over them, and of ChaCha and Poly1305.

import { CMac } from "@merlon/cmac";
import { GCMBlockCipher } from "@merlon/gcm";
import { GMac } from "@merlon/gmac";
import type { Service } from "@merlon/jce";
import {
  blockCipher,
  type BlockCipherRow,
  construct,
  fixedCipher,
  keyGenerator,
  mac,
} from "@merlon/symmetric";
import { BC_CCM } from "./aead_modes.ts";
import { AES } from "./aes_rows.ts";
import { bcBlockCipher } from "./bc_cipher.ts";
import { bcChaCha, bcPoly1305, sunChaCha } from "./chacha.ts";
import { BC_GCM } from "./gcm_modes.ts";
import { BC, BC_OID_CBC } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import { NO_PADDING } from "./no_padding.ts";
import { RC6 } from "./rc6.ts";
import { CAMELLIA, RIJNDAEL, SERPENT, SM4, TNEPRES, TWOFISH } from "./rows128.ts";
import { CAST6 } from "./rows64.ts";

export * from "./rows128.ts";

const CAMELLIA_OID = "1.2.392.200011.61.1.1", SERPENT_OID = "1.3.6.1.4.1.11591.13.2";
const SM4_OID = "1.2.156.10197.1.104";

/** GMAC over a cipher, and its key generator with a default size in bytes. */
function gmac(row: BlockCipherRow, defaultSize: number): Service[] {
  const names = [`${row.name}-GMAC`, `${row.name}GMAC`];
  const create = () => new GMac(new GCMBlockCipher(row.createEngine()));
  return [
    mac({ ...row, names, iv: "nonce", create }),
    keyGenerator({ ...row, defaultSize }, names),
  ];
}

/** The OIDs that name a key size. As in BC, the ciphers do not hold a key to that size. */
function sizedOids(defaultSize: number, step: number): Service[] {
  const cbc = `${CAMELLIA_OID}.1.${2 + step}`, wrap = `${CAMELLIA_OID}.3.${2 + step}`;
  const serpent = (arc: number) => [`${SERPENT_OID}.${20 * step + arc}`];
  return [
    blockCipher(CAMELLIA, [BC_OID_CBC], [cbc]),
    keyGenerator({ ...CAMELLIA, defaultSize }, [cbc, wrap]),
    blockCipher(SERPENT, [BC.ECB], serpent(1)),
    blockCipher(SERPENT, [BC_OID_CBC], serpent(2)),
    fixedCipher(serpent(3), construct(SERPENT, BC.OFB, NO_PADDING)),
    fixedCipher(serpent(4), construct(SERPENT, BC.CFB, NO_PADDING)),
  ];
}

function sm4Names(): Service[] {
  const gcm = `${SM4_OID}.8`, ccm = `${SM4_OID}.9`, cmac = ["SM4-CMAC", "SM4CMAC"];
  return [
    fixedCipher(["SM4-GCM", gcm], construct(SM4, BC_GCM)),
    fixedCipher(["SM4-CCM", ccm], construct(SM4, BC_CCM)),
    mac({ ...SM4, names: cmac, create: () => new CMac(SM4.createEngine()) }),
    keyGenerator({ ...SM4, defaultSize: 16 }, [...cmac, gcm, ccm]),
  ];
}

function bc(): Service[] {
  const defaultSizes = [[TWOFISH, 32], [CAMELLIA, 32], [SM4, 16], [SERPENT, 24], [
    TNEPRES,
    24,
  ]] as const;
  return [
    ...defaultSizes.flatMap(([row, size]) => [...bcBlockCipher(row, size), ...gmac(row, size)]),
    ...bcBlockCipher(RIJNDAEL, 24),
    ...gmac(RC6, 32),
    ...[16, 24, 32].flatMap(sizedOids),
    ...sm4Names(),
    ...bcChaCha(),
    ...bcPoly1305(),
    ...[AES, CAMELLIA, CAST6, RC6, SERPENT, SM4, TWOFISH].flatMap((row) => bcPoly1305(row)),
  ];
}

/** The ciphers with 16-byte blocks, other than AES, Kalyna and RC6; and ChaCha and Poly1305. */
export const ciphers128Table: NameTable = { sunJce: sunChaCha, bc };
