// The ciphers with 16-byte blocks, other than AES, Kalyna and RC6.

import { CamelliaEngine } from "@merlon/camellia";
import { RijndaelEngine } from "@merlon/rijndael";
import { SerpentEngine, TnepresEngine } from "@merlon/serpent";
import { SM4Engine } from "@merlon/sm4";
import type { BlockCipherRow } from "@merlon/symmetric";
import { TwofishEngine } from "@merlon/twofish";

/** Twofish. */
export const TWOFISH: BlockCipherRow = {
  name: "Twofish",
  grade: "legacy",
  blockSize: 16,
  keySizes: [16, 24, 32],
  createEngine: () => new TwofishEngine(),
};

/** Camellia. */
export const CAMELLIA: BlockCipherRow = {
  name: "Camellia",
  grade: "legacy",
  blockSize: 16,
  keySizes: [16, 24, 32],
  createEngine: () => new CamelliaEngine(),
};

/** SM4. */
export const SM4: BlockCipherRow = {
  name: "SM4",
  grade: "legacy",
  blockSize: 16,
  keySizes: [16],
  createEngine: () => new SM4Engine(),
};

/** Serpent. */
export const SERPENT: BlockCipherRow = {
  name: "Serpent",
  grade: "legacy",
  blockSize: 16,
  keySizes: [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64],
  createEngine: () => new SerpentEngine(),
};

/** Serpent in the opposite byte order. */
export const TNEPRES: BlockCipherRow = {
  ...SERPENT,
  name: "Tnepres",
  createEngine: () => new TnepresEngine(),
};

/** Rijndael, which BC's provider has with 16-byte blocks only. */
export const RIJNDAEL: BlockCipherRow = {
  name: "Rijndael",
  grade: "legacy",
  blockSize: 16,
  keySizes: [16, 20, 24, 28, 32],
  createEngine: () => new RijndaelEngine(),
};
