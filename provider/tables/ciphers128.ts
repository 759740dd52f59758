// The ciphers with 16-byte blocks, other than AES, Kalyna and RC6.

import { CamelliaEngine } from "@merlon/camellia";
import { SM4Engine } from "@merlon/sm4";
import type { BlockCipherRow } from "@merlon/symmetric";
import { TwofishEngine } from "@merlon/twofish";
import { bcBlockCipher } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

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

/** The names of this family. */
export const ciphers128Table: NameTable = {
  bc: () => [
    ...bcBlockCipher(TWOFISH, 32),
    ...bcBlockCipher(CAMELLIA, 32),
    ...bcBlockCipher(SM4, 16),
  ],
};
