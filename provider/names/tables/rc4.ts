import { RC4Engine } from "@merlon/rc4";
import {
  type Construction,
  fixedCipher,
  keyGenerator,
  randomKeys,
  StreamMessageCipher,
} from "@merlon/symmetric";
import type { NameTable } from "./name_table.ts";

const NAMES = ["ARCFOUR", "RC4", "1.2.840.113549.3.4"];

/** RC4 in BC. */
export const RC4: Construction = {
  keying: { name: "RC4", grade: "broken", keySizes: RC4Engine.KEY_SIZES },
  blockSize: 0,
  create: () => new StreamMessageCipher(new RC4Engine()),
};

/** RC4 in SunJCE. */
export const SUN_RC4: Construction = {
  ...RC4,
  keying: {
    ...RC4.keying,
    name: "ARCFOUR",
    keySizes: { min: 5, max: 128 },
    rules: "SunJCE",
    keyNames: ["ARCFOUR", "RC4"],
  },
};

/** RC4. */
export const rc4Table: NameTable = {
  sunJce: () => [fixedCipher(NAMES, SUN_RC4), keyGenerator(randomKeys(SUN_RC4.keying, 16), NAMES)],
  bc: () => [
    fixedCipher(["ARC4", ...NAMES], RC4),
    keyGenerator(randomKeys(RC4.keying, 16), ["ARC4", ...NAMES]),
  ],
};
