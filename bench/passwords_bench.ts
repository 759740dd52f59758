// deno-lint-ignore-file no-import-prefix
import { sha1 } from "npm:@noble/hashes@2.5.1/legacy.js";
import { pbkdf2 } from "npm:@noble/hashes@2.5.1/pbkdf2.js";
import { sha256, sha512 } from "npm:@noble/hashes@2.5.1/sha2.js";
import { pbkdf2Sync } from "node:crypto";
import { JasyptEncryptor, PBEKeySpec, SecretKeyFactory } from "../mod.ts";
import { noise, onJs } from "./support.ts";

function race(group: string, contenders: Record<string, () => unknown>): void {
  for (const [who, run] of Object.entries(contenders)) {
    Deno.bench({ name: `${group}: ${who}`, group, baseline: who === "Merlon" }, () => void run());
  }
}

const password = "correct horse";
const salt = noise(16);
const iterations = 10_000;

for (const [name, hash] of Object.entries({ SHA1: sha1, SHA256: sha256, SHA512: sha512 })) {
  const factory = SecretKeyFactory.getInstance(`PBKDF2WithHmac${name}`);
  race(`PBKDF2WithHmac${name}, 10,000 iterations`, {
    Merlon: () => factory.generateSecret(new PBEKeySpec(password, salt, iterations, 128)),
    noble: () => pbkdf2(hash, password, salt, { c: iterations, dkLen: 16 }),
    "node:crypto": () => pbkdf2Sync(password, salt, iterations, 16, name.toLowerCase()),
  });
}

for (const algorithm of ["PBEWithMD5AndDES", "PBEWithHmacSHA512AndAES_256"]) {
  const ivGenerator = algorithm.includes("AES") ? "random" : "none";
  const jasypt = new JasyptEncryptor({ password, algorithm, ivGenerator });
  const value = jasypt.encrypt("a database password");
  const decrypt = () => jasypt.decrypt(value);
  race(`Jasypt decryption, ${algorithm}`, {
    Merlon: decrypt,
    "Merlon on js": onJs(() => decrypt)(salt),
  });
}
