// The block ciphers that OpenSSL protects keys with, in CBC mode with PKCS #7 padding.

import { AESEngine } from "@merlon/aes";
import { ARIAEngine } from "@merlon/aria";
import { BlowfishEngine } from "@merlon/blowfish";
import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import { CamelliaEngine } from "@merlon/camellia";
import { CBCBlockCipher } from "@merlon/cbc";
import {
  type BlockCipher,
  type Bytes,
  DataLengthException,
  type Grade,
  InvalidCipherTextException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { DESEngine } from "@merlon/des";
import { DESedeEngine } from "@merlon/desede";
import { enforcePolicy } from "@merlon/jce/internal";
import { SEEDEngine } from "@merlon/seed";
import { SM4Engine } from "@merlon/sm4";

/** A cipher with one size of key. */
export interface CbcCipher {
  /** OpenSSL's name. */
  readonly name: string;
  /** Its identifier in PBES2. */
  readonly oid?: string;
  /** The key size in bytes. */
  readonly keySize: number;
  /** How far it can be trusted with a key under a password. */
  readonly grade: Grade;
  /** Its engine. */
  readonly Engine: new () => BlockCipher;
}

function threeSizes(family: string, Engine: CbcCipher["Engine"], arc: string, ends: number[]) {
  return [16, 24, 32].map((keySize, i): CbcCipher => ({
    name: `${family}-${8 * keySize}-CBC`,
    oid: `${arc}.${ends[i]}`,
    keySize,
    grade: "recommended",
    Engine,
  }));
}

/** The ciphers. */
export const cbcCiphers: () => readonly CbcCipher[] = /* @__PURE__ */ lazy(() => [
  ...threeSizes("AES", AESEngine, "2.16.840.1.101.3.4.1", [2, 22, 42]),
  ...threeSizes("ARIA", ARIAEngine, "1.2.410.200046.1.1", [2, 7, 12]),
  ...threeSizes("CAMELLIA", CamelliaEngine, "1.2.392.200011.61.1.1.1", [2, 3, 4]),
  {
    name: "SM4-CBC",
    oid: "1.2.156.10197.1.104.2",
    keySize: 16,
    grade: "legacy",
    Engine: SM4Engine,
  },
  {
    name: "DES-EDE3-CBC",
    oid: "1.2.840.113549.3.7",
    keySize: 24,
    grade: "legacy",
    Engine: DESedeEngine,
  },
  { name: "SEED-CBC", oid: "1.2.410.200004.1.4", keySize: 16, grade: "legacy", Engine: SEEDEngine },
  { name: "DES-EDE-CBC", keySize: 16, grade: "legacy", Engine: DESedeEngine },
  { name: "DES-CBC", oid: "1.3.14.3.2.7", keySize: 8, grade: "broken", Engine: DESEngine },
  {
    name: "BF-CBC",
    oid: "1.3.6.1.4.1.3029.1.2",
    keySize: 16,
    grade: "legacy",
    Engine: BlowfishEngine,
  },
]);

/** The size in bytes of a cipher's IV. */
export function ivSizeOf(cipher: CbcCipher): number {
  return new cipher.Engine().getBlockSize();
}

/** Encrypts or decrypts, and wipes `key`. Undefined if the input is no ciphertext under that key. */
export function runCbc(
  { name, grade, Engine }: CbcCipher,
  encrypts: boolean,
  key: Uint8Array,
  iv: Uint8Array,
  input: Uint8Array,
): Bytes | undefined {
  const cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(new Engine()));
  const parameter = new KeyParameter(key);
  const output = new Uint8Array(input.length + iv.length);
  try {
    enforcePolicy(name, grade);
    cipher.init(encrypts, new ParametersWithIV(parameter, iv));
    const length = cipher.processBytes(input, 0, input.length, output, 0);
    return output.slice(0, length + cipher.doFinal(output, length));
  } catch (error) {
    if (error instanceof InvalidCipherTextException || error instanceof DataLengthException) return;
    throw error;
  } finally {
    cipher.destroy();
    parameter.destroy();
    key.fill(0);
    output.fill(0);
  }
}
