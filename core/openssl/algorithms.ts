// What a library offers, and which jobs it gets.

import { isEnabled } from "../backends.ts";
import type { WholeGcm, Work } from "../block_transform.ts";
import { ProviderException } from "../errors.ts";
import type { OpenSsl } from "../host.ts";
import { type AesModes, AesTransform } from "./aes_transform.ts";
import { type CipherRow, EvpCipher } from "./evp_cipher.ts";
import { aesHolds, chaChaPolyHolds } from "./known_answers.ts";
import { failure, type Libcrypto } from "./libcrypto.ts";
import { rsaOf } from "./rsa.ts";

/**
 * `OPENSSL_INIT_NO_ATEXIT` of `openssl/crypto.h`, which counts only in the library's first use.
 * Without it, the end of the process frees the library's locks while workers may still take them.
 */
const NO_CLEANUP_AT_EXIT = 0x80000n;

const AES_KEY_SIZES = [16, 24, 32];

const CHACHA_POLY: CipherRow = { name: "ChaCha20-Poly1305", keySize: 32, ivSize: 12, blockSize: 1 };

/** For each kind of work, the size in bytes from which the library outruns our kernel. */
const AES_FROM: Record<Work, number> = {
  ecb: 256,
  ctr: 256,
  cbcEncrypt: 128,
  cbcDecrypt: 256,
  gcm: 0,
};

type Fetch = (row: CipherRow) => EvpCipher | undefined;

function aesOf(lib: Libcrypto, fetch: Fetch): OpenSsl["aes"] {
  const modes: AesModes[] = [];
  for (const keySize of AES_KEY_SIZES) {
    const mode = (name: string, ivSize: number, blockSize: number) => {
      const cipher = fetch({ name: `AES-${8 * keySize}-${name}`, keySize, ivSize, blockSize });
      if (!cipher) throw failure(lib, "EVP_CIPHER_fetch");
      return cipher;
    };
    modes[keySize] = {
      ecb: mode("ECB", 0, 16),
      cbc: mode("CBC", 16, 16),
      ctr: mode("CTR", 16, 1),
      gcm: mode("GCM", 12, 1),
    };
  }
  return {
    suits: (work, length) => length >= AES_FROM[work] || !isEnabled("wasm"),
    create: (key, forEncryption) => new AesTransform(modes[key.length], key, forEncryption),
  };
}

/** A library that is held to FIPS 140 has none. */
function chaChaPolyOf(fetch: Fetch): OpenSsl["chaChaPoly"] {
  const cipher = fetch(CHACHA_POLY);
  return cipher && ((key): WholeGcm => ({
    seal: (nonce, aad, plaintext, output) => cipher.seal(key, nonce, aad, plaintext, output),
    open: (nonce, aad, sealed, output) => cipher.open(key, nonce, aad, sealed, output),
  }));
}

/** The algorithms of `lib`; undefined if it is not version 3, lacks AES or gives a wrong answer. */
export function algorithmsOf(lib: Libcrypto, path: string): OpenSsl | undefined {
  if (lib.OPENSSL_version_major() !== 3) return undefined;
  if (lib.OPENSSL_init_crypto(NO_CLEANUP_AT_EXIT, null) !== 1) return undefined;
  const fetched: (EvpCipher | undefined)[] = [];
  const fetch: Fetch = (row) => fetched[fetched.length] = EvpCipher.fetch(lib, row);
  try {
    const aes = aesOf(lib, fetch);
    const chaChaPoly = chaChaPolyOf(fetch);
    const sound = AES_KEY_SIZES.every((keySize) => aesHolds(aes.create, keySize)) &&
      (!chaChaPoly || chaChaPolyHolds(chaChaPoly));
    if (sound) return { path, aes, chaChaPoly, rsa: rsaOf(lib) };
  } catch (error) {
    if (!(error instanceof ProviderException)) throw error;
  }
  for (const cipher of fetched) cipher?.free();
  return undefined;
}
