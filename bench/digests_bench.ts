// deno-lint-ignore-file no-import-prefix
import { hmac } from "npm:@noble/hashes@2.5.1/hmac.js";
import { md5, ripemd160, sha1 } from "npm:@noble/hashes@2.5.1/legacy.js";
import { sha256, sha512 } from "npm:@noble/hashes@2.5.1/sha2.js";
import { Mac, MessageDigest, SecretKeySpec } from "../mod.ts";
import { compare, type Contender, noise, onJs } from "./support.ts";

function hashing(name: string): Contender {
  const digest = MessageDigest.getInstance(name);
  return (message) => () => digest.digest(message);
}

const peers = {
  MD5: md5,
  "SHA-1": sha1,
  "SHA-256": sha256,
  "SHA-512": sha512,
  RIPEMD160: ripemd160,
};
for (const [name, peer] of Object.entries(peers)) {
  compare(name, hashing(name), { noble: (message) => () => peer(message) });
}

// These have no peer, and only the one back end.
for (const name of ["MD2", "MD4", "Tiger"]) compare(name, hashing(name), {});

for (const name of ["SM3", "DSTU7564-256", "DSTU7564-512"]) {
  compare(name, hashing(name), { "Merlon on js": onJs(hashing(name)) });
}

const key = noise(32);
const mac = Mac.getInstance("HmacSHA256");
mac.init(new SecretKeySpec(key, "HmacSHA256"));
compare("HmacSHA256", (message) => () => mac.doFinal(message), {
  noble: (message) => () => hmac(sha256, key, message),
});
