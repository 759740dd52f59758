// The older ciphers as each provider keys them. Password-based schemes and devices build on these.

import { DESEngine } from "@merlon/des";
import { DESedeEngine } from "@merlon/desede";
import { IDEAEngine } from "@merlon/idea";
import { AEADParameterSpec, IvParameterSpec, RC2ParameterSpec } from "@merlon/jce";
import { RC2Engine, RC2Parameters } from "@merlon/rc2";
import { RC4Engine } from "@merlon/rc4";
import {
  type BlockCipherRow,
  type Construction,
  StreamMessageCipher,
  type Tuned,
} from "@merlon/symmetric";

/** DES in BC. */
export const DES: BlockCipherRow = {
  name: "DES",
  grade: "broken",
  blockSize: 8,
  keySizes: [8],
  createEngine: () => new DESEngine(),
};

/** DES in SunJCE. */
export const SUN_DES: BlockCipherRow = { ...DES, keyNames: ["DES"] };

/** Triple DES in BC, with two or three keys. */
export const DESEDE: BlockCipherRow = {
  name: "DESede",
  grade: "legacy",
  blockSize: 8,
  keySizes: [16, 24],
  createEngine: () => new DESedeEngine(),
};

/** Triple DES in SunJCE, which wants all three keys spelled out. */
export const SUN_DESEDE: BlockCipherRow = {
  ...DESEDE,
  keySizes: [24],
  keyNames: ["DESede", "TripleDES"],
};

function tunedRc2(key: Uint8Array, bits: number, iv: Uint8Array | null): Tuned {
  return {
    key: new RC2Parameters(key, bits),
    iv,
    report: (used) => new RC2ParameterSpec(bits, used ?? undefined),
  };
}

/** RC2 in BC. Without an `RC2ParameterSpec`, all of the key is effective. */
export const RC2: BlockCipherRow = {
  name: "RC2",
  grade: "broken",
  blockSize: 8,
  keySizes: { min: 1, max: 128 },
  createEngine: () => new RC2Engine(),
  tune: (key, spec) =>
    spec instanceof RC2ParameterSpec
      ? tunedRc2(key, spec.getEffectiveKeyBits(), spec.getIV())
      : undefined,
};

/** RC2 in SunJCE, which reads 0 effective bits as all of the key, and always reports the number. */
export const SUN_RC2: BlockCipherRow = {
  ...RC2,
  keySizes: { min: 5, max: 128 },
  keyNames: ["RC2"],
  tune(key, spec) {
    const all = 8 * key.length;
    if (spec === null) return tunedRc2(key, all, null);
    if (spec instanceof RC2ParameterSpec) {
      return tunedRc2(key, spec.getEffectiveKeyBits() || all, spec.getIV());
    }
    const isIv = spec instanceof IvParameterSpec && !(spec instanceof AEADParameterSpec);
    return isIv ? tunedRc2(key, all, spec.getIV()) : undefined;
  },
};

/** RC4 in BC. */
export const RC4: Construction = {
  keying: { name: "RC4", grade: "broken", keySizes: { min: 1, max: Infinity } },
  blockSize: 0,
  create: () => new StreamMessageCipher(new RC4Engine()),
};

/** RC4 in SunJCE. */
export const SUN_RC4: Construction = {
  ...RC4,
  keying: {
    ...RC4.keying,
    name: "ARCFOUR",
    keySizes: { min: 5, max: 128 },
    keyNames: ["ARCFOUR", "RC4"],
  },
};

/** IDEA, which only BC has. */
export const IDEA: BlockCipherRow = {
  name: "IDEA",
  grade: "legacy",
  blockSize: 8,
  keySizes: { min: 1, max: Infinity },
  createEngine: () => new IDEAEngine(),
};
