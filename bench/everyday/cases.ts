// Calls as Java code makes them: for each message, a new service and a new key object.

// deno-lint-ignore-file no-import-prefix
import { cbc, ctr, gcm } from "npm:@noble/ciphers@2.5.0/aes.js";
import { chacha20poly1305 } from "npm:@noble/ciphers@2.5.0/chacha.js";
import { hmac } from "npm:@noble/hashes@2.5.1/hmac.js";
import { md5 } from "npm:@noble/hashes@2.5.1/legacy.js";
import { sha256 } from "npm:@noble/hashes@2.5.1/sha2.js";
import type * as Merlon from "../../mod.ts";
import type { Contender } from "../support.ts";

/** One piece of work, by Merlon and by noble. */
export interface EverydayCase {
  readonly work: string;
  readonly merlon: Contender;
  readonly noble: Contender;
}

const random = (length: number) => crypto.getRandomValues(new Uint8Array(length));
const keys = Array.from({ length: 1024 }, () => random(32));
let count = 0;
const nextKey = () => keys[count++ % keys.length];

/** The cases on `m`, which is the source or the built package. */
export function everydayCases(m: typeof Merlon): EverydayCase[] {
  function cipher(
    work: string,
    name: string,
    ivSize: number,
    mode: typeof gcm | typeof cbc | typeof ctr | typeof chacha20poly1305,
  ): EverydayCase[] {
    const iv = random(ivSize);
    const [algorithm] = name.split(/[/-]/);
    function run(opmode: number, key: Uint8Array, input: Uint8Array): Uint8Array {
      const service = m.Cipher.getInstance(name);
      const spec = mode === gcm ? new m.GCMParameterSpec(128, iv) : new m.IvParameterSpec(iv);
      service.init(opmode, new m.SecretKeySpec(key, algorithm), spec);
      return service.doFinal(input);
    }
    const decrypting = (open: (sealed: Uint8Array) => unknown): Contender => (message) => {
      const sealed = mode(keys[0], iv).encrypt(message);
      return () => open(sealed);
    };
    return [{
      work,
      merlon: (message) => () => run(m.Cipher.ENCRYPT_MODE, nextKey(), message),
      noble: (message) => () => mode(nextKey(), iv).encrypt(message),
    }, {
      work: `${work}, decryption`,
      merlon: decrypting((sealed) => run(m.Cipher.DECRYPT_MODE, keys[0], sealed)),
      noble: decrypting((sealed) => mode(keys[0], iv).decrypt(sealed)),
    }];
  }

  const digest = (name: string, hash: (message: Uint8Array) => unknown): EverydayCase => ({
    work: name,
    merlon: (message) => () => m.MessageDigest.getInstance(name).digest(message),
    noble: (message) => () => hash(message),
  });

  return [
    ...cipher("AES-GCM", "AES/GCM/NoPadding", 12, gcm),
    ...cipher("AES-CBC", "AES/CBC/PKCS5Padding", 16, cbc),
    ...cipher("AES-CTR", "AES/CTR/NoPadding", 16, ctr).slice(0, 1),
    ...cipher("ChaCha20-Poly1305", "ChaCha20-Poly1305", 12, chacha20poly1305),
    {
      work: "seal",
      merlon: (message) => () => m.seal(nextKey(), message),
      noble: (message) => () => gcm(nextKey(), random(12)).encrypt(message),
    },
    {
      work: "HMAC-SHA-256",
      merlon: (message) => () => {
        const mac = m.Mac.getInstance("HmacSHA256");
        mac.init(new m.SecretKeySpec(nextKey(), "HmacSHA256"));
        return mac.doFinal(message);
      },
      noble: (message) => () => hmac(sha256, nextKey(), message),
    },
    digest("SHA-256", sha256),
    digest("MD5", md5),
  ];
}
