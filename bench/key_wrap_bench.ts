// Key wrap takes keys, not messages, so it is timed on 32 bytes alone.

// deno-lint-ignore-file no-import-prefix
import { aeskw, aeskwp } from "npm:@noble/ciphers@2.5.0/aes.js";
import { encryption, noise, onJs } from "./support.ts";

const kek = noise(32);
const key = noise(32);
const desede = encryption("DESedeWrap", 24, 0);
const kalyna = encryption("DSTU7624-128KW", 16, 0);
const GROUPS = {
  "AES/KW": { Merlon: encryption("AESWrap", 32, 0)(key), noble: () => aeskw(kek).encrypt(key) },
  "AES/KWP": { Merlon: encryption("AESKWP", 32, 0)(key), noble: () => aeskwp(kek).encrypt(key) },
  DESedeWrap: { Merlon: desede(key), "Merlon on js": onJs(desede)(key) },
  "Kalyna-128/KW": { Merlon: kalyna(key), "Merlon on js": onJs(kalyna)(key) },
};

for (const [group, contenders] of Object.entries(GROUPS)) {
  for (const [who, run] of Object.entries(contenders)) {
    Deno.bench({ name: `${group}: ${who}`, group, baseline: who === "Merlon" }, () => void run());
  }
}
