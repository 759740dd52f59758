// The older ciphers as each provider keys them. Password-based schemes and devices build on these.

import { BlowfishEngine } from "@merlon/blowfish";
import { BLOWFISH as BLOWFISH_ALGORITHM } from "@merlon/blowfish/internal";
import { CAST5Engine } from "@merlon/cast5";
import { CAST6Engine } from "@merlon/cast6";
import { InvalidAlgorithmParameterException, InvalidKeyException } from "@merlon/core";
import { BlockEngine, checkSize } from "@merlon/core/internal";
import { DESEngine } from "@merlon/des";
import { DESedeEngine } from "@merlon/desede";
import { IDEAEngine } from "@merlon/idea";
import {
  AEADParameterSpec,
  IvParameterSpec,
  RC2ParameterSpec,
  RC5ParameterSpec,
} from "@merlon/jce";
import { RC2Engine, RC2Parameters } from "@merlon/rc2";
import { RC4Engine } from "@merlon/rc4";
import { RC532Engine, RC564Engine, RC5Parameters } from "@merlon/rc5";
import { SkipjackEngine } from "@merlon/skipjack";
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
export const SUN_DES: BlockCipherRow = { ...DES, rules: "SunJCE", keyNames: ["DES"] };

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
  rules: "SunJCE",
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
  rules: "SunJCE",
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
    rules: "SunJCE",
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

/** Blowfish in BC. */
export const BLOWFISH: BlockCipherRow = {
  name: "Blowfish",
  grade: "legacy",
  blockSize: 8,
  keySizes: { min: 4, max: 56 },
  createEngine: () => new BlowfishEngine(),
};

/** Blowfish in SunJCE, which also takes keys of 1 to 3 bytes. */
export const SUN_BLOWFISH: BlockCipherRow = {
  ...BLOWFISH,
  keySizes: { min: 1, max: 56 },
  rules: "SunJCE",
  keyNames: ["Blowfish"],
  createEngine: () => new BlockEngine({ ...BLOWFISH_ALGORITHM, keySizes: SUN_BLOWFISH.keySizes }),
};

/** CAST-128, which only BC has. */
export const CAST5: BlockCipherRow = {
  name: "CAST5",
  grade: "legacy",
  blockSize: 8,
  keySizes: { min: 1, max: 16 },
  createEngine: () => new CAST5Engine(),
};

/** CAST-256, which only BC has. */
export const CAST6: BlockCipherRow = {
  name: "CAST6",
  grade: "legacy",
  blockSize: 16,
  keySizes: { min: 1, max: 64 },
  createEngine: () => new CAST6Engine(),
};

/** Skipjack, which only BC has. */
export const SKIPJACK: BlockCipherRow = {
  name: "Skipjack",
  grade: "broken",
  blockSize: 8,
  keySizes: { min: 10, max: Infinity },
  createEngine: () => new SkipjackEngine(),
};

function tunedRc5(key: Uint8Array, spec: RC5ParameterSpec, wordSize: number): Tuned {
  const name = `RC5-${wordSize}`, rounds = spec.getRounds();
  checkSize(key.length, { min: 1, max: 255 }, "key", name, InvalidKeyException);
  if (spec.getWordSize() !== wordSize || rounds > 255) {
    throw new InvalidAlgorithmParameterException(
      `Cannot use ${rounds} rounds on ${spec.getWordSize()}-bit words with ${name}: use 0 to 255 rounds on ${wordSize}-bit words`,
    );
  }
  return {
    key: new RC5Parameters(key, rounds),
    iv: spec.getIV(),
    report: (iv) => new RC5ParameterSpec(spec.getVersion(), rounds, wordSize, iv ?? undefined),
  };
}

/** RC5 with 32-bit words, which only BC has. Without an `RC5ParameterSpec`, it runs 12 rounds. */
export const RC5: BlockCipherRow = {
  name: "RC5",
  grade: "legacy",
  blockSize: 8,
  keySizes: { min: 1, max: Infinity },
  createEngine: () => new RC532Engine(),
  tune: (key, spec) => spec instanceof RC5ParameterSpec ? tunedRc5(key, spec, 32) : undefined,
};

/** RC5 with 64-bit words, which only BC has. It needs an `RC5ParameterSpec`. */
export const RC5_64: BlockCipherRow = {
  name: "RC5-64",
  grade: "legacy",
  blockSize: 16,
  keySizes: { min: 1, max: 255 },
  createEngine: () => new RC564Engine(),
  tune(key, spec) {
    if (spec instanceof RC5ParameterSpec) return tunedRc5(key, spec, 64);
    throw new InvalidAlgorithmParameterException(
      "Cannot initialise RC5-64 without its number of rounds: pass an RC5ParameterSpec",
    );
  },
};
