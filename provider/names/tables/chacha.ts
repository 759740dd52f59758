// ChaCha, Poly1305, and the two together.

import { ChaCha7539Engine, ChaChaEngine } from "@merlon/chacha20";
import { ChaCha20Poly1305 } from "@merlon/chacha20-poly1305";
import { nativeFor, shortChaChaPoly, takesShort } from "@merlon/chacha20-poly1305/internal";
import type { RandomSource, StreamCipher } from "@merlon/core";
import { randomBytes } from "@merlon/core/internal";
import type { Service } from "@merlon/jce";
import { Poly1305 } from "@merlon/poly1305";
import { clamp } from "@merlon/poly1305/internal";
import {
  type BlockCipherRow,
  type Construction,
  fixedCipher,
  keyGenerator,
  type Keying,
  mac,
  runShortAead,
  type ShortCall,
  StreamMessageCipher,
  withShortCalls,
} from "@merlon/symmetric";
import type { NameTable } from "./name_table.ts";
import { SunChaCha20Spi, SunChaChaSpi } from "./sun_chacha.ts";

const CHACHA: Keying = {
  name: "ChaCha",
  grade: "legacy",
  keySizes: /* @__PURE__ */ new ChaChaEngine().getKeySizes(),
};
const CHACHA20: Keying = {
  name: "ChaCha20",
  grade: "legacy",
  keySizes: /* @__PURE__ */ new ChaCha7539Engine().getKeySizes(),
};
const CHACHA7539: Keying = { ...CHACHA20, name: "ChaCha7539" };

const AEAD_NAME = "ChaCha20-Poly1305";
const AEAD_NAMES = [AEAD_NAME, "1.2.840.113549.1.9.16.3.18"];
const AEAD: Construction = {
  keying: { ...CHACHA20, name: AEAD_NAME, grade: "recommended" },
  blockSize: 0,
  iv: { drawn: 12, singleUse: true },
  aead: { parameters: AEAD_NAME, streams: true },
  create: () => new ChaCha20Poly1305(),
};

const short: ShortCall = (settings, input) => {
  const { length } = settings.aad;
  if (nativeFor(settings, length, input.length) || !takesShort(length, input.length)) {
    return undefined;
  }
  settings.backend = "wasm";
  return runShortAead(shortChaChaPoly, settings, input);
};

function stream(keying: Keying, nonceSize: number, create: () => StreamCipher): Construction {
  return {
    keying,
    blockSize: 0,
    iv: { drawn: nonceSize },
    create: () => new StreamMessageCipher(create()),
  };
}

/** SunJCE's names. Its keys serve the authenticated cipher too, so their generator has that grade. */
export function sunChaCha(): Service[] {
  const aead: Construction = {
    ...AEAD,
    keying: { ...AEAD.keying, rules: "SunJCE" },
    aead: { parameters: AEAD_NAME, streams: true, only: "IvParameterSpec" },
  };
  return [
    {
      type: "Cipher",
      algorithm: CHACHA20.name,
      grade: CHACHA20.grade,
      keySizes: CHACHA20.keySizes,
      create: () =>
        new SunChaCha20Spi((engine) => ({
          ...stream({ ...CHACHA20, rules: "SunJCE" }, 12, () => engine),
          iv: AEAD.iv,
        })),
    },
    withShortCalls(
      { ...fixedCipher(AEAD_NAMES, aead), create: () => new SunChaChaSpi(aead) },
      () => short,
    ),
    keyGenerator({ ...CHACHA20, grade: AEAD.keying.grade, defaultSize: 32 }),
  ];
}

/** BC's names. */
export function bcChaCha(): Service[] {
  const names = [CHACHA7539.name, CHACHA20.name];
  return [
    fixedCipher([CHACHA.name], {
      ...stream(CHACHA, 8, () => new ChaChaEngine()),
      badIvIsKeyError: true,
      parameters: CHACHA20.name,
    }),
    fixedCipher(names, {
      ...stream(CHACHA7539, 12, () => new ChaCha7539Engine()),
      badIvIsKeyError: true,
    }),
    withShortCalls(fixedCipher(AEAD_NAMES, AEAD), () => short),
    keyGenerator({ ...CHACHA, defaultSize: 16 }),
    keyGenerator({ ...CHACHA7539, grade: AEAD.keying.grade, defaultSize: 32 }, [
      ...names,
      ...AEAD_NAMES,
    ]),
  ];
}

/** BC's Poly1305, alone or over a block cipher, and its key generator. */
export function bcPoly1305(row?: BlockCipherRow): Service[] {
  const names = row ? [`Poly1305-${row.name}`, `Poly1305${row.name}`] : ["Poly1305"];
  const keying: Keying = { name: names[0], grade: "legacy", keySizes: [32] };
  const draw = (size: number, random: RandomSource) => clamp(randomBytes(size, random));
  return [
    mac({
      ...keying,
      names,
      iv: row && "required",
      create: () => new Poly1305(row?.createEngine()),
    }),
    keyGenerator({ ...keying, defaultSize: 32, draw }, names),
  ];
}

/** ChaCha20 and ChaCha20-Poly1305. */
export const chachaTable: NameTable = {
  sunJce: sunChaCha,
  bc: bcChaCha,
  owns: /^CIPHER\.CHACHA20(-POLY1305)?(\/.*)?$/,
};
