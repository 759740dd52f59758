import type { Service } from "@merlon/jce";
import { DSTU7564Digest, DSTU7564Mac } from "@merlon/kupyna";
import { keyGenerator, mac } from "@merlon/symmetric";
import { ANY_KEY } from "./hmac.ts";
import type { NameTable } from "./name_table.ts";

const OID = "1.2.804.2.1.1.1.1.2.2";
const grade = "legacy";

/** BC's names for the MAC say HMAC, but mean the standard's own. */
function servicesAt(bits: number, step: number): Service[] {
  const name = `DSTU7564-${bits}`;
  const names = [`Hmac${name}`, `HMAC-${name}`, `HMAC/${name}`, `${OID}.${4 + step}`];
  return [
    {
      type: "MessageDigest",
      algorithm: name,
      aliases: [`${OID}.${1 + step}`],
      grade,
      create: () => new DSTU7564Digest(bits),
    },
    mac({ names, grade, keySizes: ANY_KEY, create: () => new DSTU7564Mac(bits) }),
    keyGenerator({ name: `HMAC${name}`, grade, keySizes: ANY_KEY, defaultSize: bits / 8 }, names),
  ];
}

/** Kupyna and its MAC. */
export const kupynaTable: NameTable = { bc: () => [256, 384, 512].flatMap(servicesAt) };
