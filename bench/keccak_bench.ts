// deno-lint-ignore-file no-import-prefix
import { sha3_256 } from "npm:@noble/hashes@2.5.1/sha3.js";
import { kmac128 } from "npm:@noble/hashes@2.5.1/sha3-addons.js";
import { Mac, SecretKeySpec, SHA3Digest } from "../mod.ts";
import { compare, type Contender, noise, onJs } from "./support.ts";

const key = noise(32);

const sha3: Contender = (message) => {
  const digest = new SHA3Digest(256);
  return () => (digest.update(message), digest.doFinal());
};
compare("SHA3-256", sha3, {
  "Merlon on js": onJs(sha3),
  noble: (message) => () => sha3_256(message),
});

compare("KMAC128", (message) => {
  const mac = Mac.getInstance("KMAC128");
  mac.init(new SecretKeySpec(key, "KMAC128"));
  return () => mac.doFinal(message);
}, { noble: (message) => () => kmac128(key, message) });
