// The key wraps of each provider.

import {
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
} from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import type { Service } from "@merlon/jce";
import { RFC3394_IV, RFC5649_IV } from "@merlon/key-wrap/internal";
import { keyGenerator } from "@merlon/symmetric";
import {
  AESWrapEngine,
  AESWrapPadEngine,
  CamelliaWrapEngine,
  DESedeWrapEngine,
  DSTU7624WrapEngine,
} from "@merlon/wrappers";
import { SunAesWrap, SunPaddedAesWrap, wrapCipher, type WrapRow } from "@merlon/wrappers/internal";
import { aesOid } from "./aes.ts";
import { AES, AES_KEY_SIZES, SUN_AES } from "./aes_rows.ts";
import { bcRfc3211, bcWrapRow } from "./bc_wrap.ts";
import { CAMELLIA } from "./camellia.ts";
import { DES, DESEDE, SUN_DESEDE } from "./des_rows.ts";
import { kalyna, KALYNA_BLOCKS, kalynaOid } from "./kalyna.ts";
import type { NameTable } from "./name_table.ts";

const SUN_KW: WrapRow = {
  keying: SUN_AES,
  BadIv: InvalidAlgorithmParameterException,
  Damaged: IllegalBlockSizeException,
  blockSize: 16,
  mode: "KW",
  defaultIv: () => RFC3394_IV,
  create: () => new SunAesWrap(),
};

const SUN_KWP: WrapRow = {
  ...SUN_KW,
  mode: "KWP",
  defaultIv: () => RFC5649_IV,
  create: () => new AESWrapPadEngine(),
};

const SUN_DESEDE_WRAP: WrapRow = {
  ...SUN_KW,
  keying: SUN_DESEDE,
  BadIv: InvalidKeyException,
  blockSize: 8,
  mode: "CBC",
  keysOnly: true,
  defaultIv: (forWrapping, random) => forWrapping ? randomBytes(8, random) : undefined,
  create: () => new DESedeWrapEngine(),
};

/** SunJCE's three AES wraps, for keys of one size or, without `size`, of any. */
function sunAes(size?: number): Service[] {
  const suffix = size ? `_${8 * size}` : "";
  const keying = size ? { ...SUN_AES, keySizes: [size] } : SUN_AES;
  const oid = (use: "KW" | "KWP") => size ? [aesOid(use, size)] : [];
  return [
    wrapCipher([`AES${suffix}/KW/NoPadding`, `AESWrap${suffix}`, ...oid("KW")], {
      ...SUN_KW,
      keying,
    }),
    wrapCipher([`AES${suffix}/KWP/NoPadding`, `AESWrapPad${suffix}`, ...oid("KWP")], {
      ...SUN_KWP,
      keying,
    }),
    wrapCipher([`AES${suffix}/KW/PKCS5Padding`], {
      ...SUN_KW,
      keying,
      create: () => new SunPaddedAesWrap(),
    }),
  ];
}

function sunJce(): Service[] {
  return [
    ...sunAes(),
    ...AES_KEY_SIZES.flatMap(sunAes),
    wrapCipher(["DESedeWrap"], SUN_DESEDE_WRAP),
  ];
}

function kalynaWrap(blockBits: number): Service {
  const stems = [`DSTU7624-${blockBits}`, ...(blockBits === 128 ? ["DSTU7624"] : [])];
  return wrapCipher(
    [...stems.flatMap((stem) => [`${stem}KW`, `${stem}WRAP`]), kalynaOid("KW", blockBits)],
    bcWrapRow(kalyna(blockBits), () => new DSTU7624WrapEngine(blockBits)),
  );
}

/** BC takes a key of any size under each of its OIDs for AES and Camellia. */
function bc(): Service[] {
  const aesOids = (use: "KW" | "KWP") => AES_KEY_SIZES.map((size) => aesOid(use, size));
  return [
    wrapCipher(["AESWRAP", "AESKW", ...aesOids("KW")], bcWrapRow(AES, () => new AESWrapEngine())),
    wrapCipher(
      ["AESWRAPPAD", "AESKWP", "AESRFC5649WRAP", ...aesOids("KWP")],
      bcWrapRow(AES, () => new AESWrapPadEngine()),
    ),
    wrapCipher(
      ["CAMELLIAWRAP", ...[2, 3, 4].map((arc) => `1.2.392.200011.61.1.1.3.${arc}`)],
      bcWrapRow(CAMELLIA, () => new CamelliaWrapEngine()),
    ),
    wrapCipher(
      ["DESEDEWRAP", "DESEDERFC3217WRAP", "TDEAWRAP", "1.2.840.113549.1.9.16.3.6"],
      bcWrapRow(DESEDE, () => new DESedeWrapEngine()),
    ),
    ...KALYNA_BLOCKS.map(kalynaWrap),
    ...[AES, CAMELLIA, DES, DESEDE].map(bcRfc3211),
    keyGenerator({ ...AES, defaultSize: 24 }, ["AESWRAP", "AESWRAPPAD"]),
  ];
}

/** Key wrap. */
export const keyWrapTable: NameTable = { sunJce, bc };
