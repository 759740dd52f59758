// deno-lint-ignore-file no-import-prefix
import * as twofish from "npm:twofish-ts@1.0.2";
import { compare, encryption, noise, onJs } from "./support.ts";

compare("Twofish/CTR", encryption("Twofish/CTR/NoPadding", 32, 16), {
  // It has no modes, so it does less work.
  "twofish-ts, ECB": (message) => {
    const schedule = twofish.makeSession(noise(32));
    return () => {
      const output = new Uint8Array(message.length);
      for (let at = 0; at < message.length; at += 16) {
        twofish.encrypt(message, at, output, at, schedule);
      }
      return output;
    };
  },
});

for (
  const [name, keySize] of Object.entries({
    ARIA: 32,
    Camellia: 32,
    Rijndael: 32,
    SEED: 16,
    Serpent: 32,
    SM4: 16,
  })
) {
  const merlon = encryption(`${name}/CTR/NoPadding`, keySize, 16);
  compare(`${name}/CTR`, merlon, { "Merlon on js": onJs(merlon) });
}
