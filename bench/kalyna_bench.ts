import { compare, encryption, onJs } from "./support.ts";

for (const bits of [128, 256, 512]) {
  for (const mode of ["CTR", "CCM", "GCM"]) {
    const kalyna = encryption(`DSTU7624-${bits}/${mode}/NoPadding`, bits / 8, bits / 8);
    compare(`Kalyna-${bits}/K${mode}`, kalyna, { "Merlon on js": onJs(kalyna) });
  }
}
