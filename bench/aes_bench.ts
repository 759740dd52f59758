// deno-lint-ignore-file no-import-prefix
import { cbc, ctr, gcm } from "npm:@noble/ciphers@2.5.0/aes.js";
import { seal } from "../mod.ts";
import { compare, type Contender, encryption, noise, nonces, onJs } from "./support.ts";

const key = noise(32);

function noble(mode: typeof gcm | typeof ctr | typeof cbc, ivSize: number): Contender {
  return (message) => {
    const next = nonces(ivSize);
    return () => mode(key, next()).encrypt(message);
  };
}

for (
  const [name, padding, mode, ivSize] of [
    ["AES/GCM", "NoPadding", gcm, 12],
    ["AES/CTR", "NoPadding", ctr, 16],
    ["AES/CBC", "PKCS5Padding", cbc, 16],
  ] as const
) {
  const merlon = encryption(`${name}/${padding}`, 32, ivSize);
  compare(name, merlon, { "Merlon on js": onJs(merlon), noble: noble(mode, ivSize) });
}

const ccm = encryption("AES/CCM/NoPadding", 32, 12);
compare("AES/CCM", ccm, { "Merlon on js": onJs(ccm) });

compare("seal", (message) => () => seal(key, message), {
  noble: (message) => () => gcm(key, crypto.getRandomValues(new Uint8Array(12))).encrypt(message),
});
