// When a Jasypt value does not decrypt, finds the flags under which it would.

import { JasyptEncryptor, type JasyptOptions } from "@merlon/jasypt";
import { decodeBase64 } from "@merlon/encodings";
import { attempt } from "./failure.ts";

const SPRING_BOOT_3 = { algorithm: "PBEWithHmacSHA512AndAES_256", ivGenerator: "random" } as const;
const SPRING_BOOT_3_FLAGS = `--algorithm ${SPRING_BOOT_3.algorithm} --iv-generator random`;
/** Its salt, its IV and one block. */
const SHORTEST_SPRING_BOOT_3_VALUE = 48;

/** The settings that values are most often found under. */
const ALTERNATIVES: [settings: Partial<JasyptOptions>, advice: string][] = [
  [
    SPRING_BOOT_3,
    `It has the settings of jasypt-spring-boot 3 (Spring Boot 3): pass ${SPRING_BOOT_3_FLAGS}`,
  ],
  [{ output: "hex" }, "It is in hex: pass --output-type hex"],
  [{ ivGenerator: "random" }, "It has an IV: pass --iv-generator random"],
  [{ saltGenerator: "zero" }, "It has a zero salt: pass --salt-generator zero"],
  [
    { algorithm: "PBEWithMD5AndTripleDES" },
    "It is from StrongTextEncryptor: pass --algorithm PBEWithMD5AndTripleDES",
  ],
];

/** Advice on a value that `options` do not decrypt; undefined if there is none. */
export function adviceOn(value: string, options: JasyptOptions): string | undefined {
  const opens = (settings: Partial<JasyptOptions>) =>
    typeof attempt(() => new JasyptEncryptor({ ...options, ...settings }).decrypt(value)) ===
      "string";
  const found = ALTERNATIVES.find(([settings]) => opens(settings))?.[1];
  if (found || options.algorithm) return found;
  const bytes = attempt(() => decodeBase64(value.trim().replace(/^ENC\(|\)$/g, "")));
  const fits = bytes instanceof Uint8Array && bytes.length >= SHORTEST_SPRING_BOOT_3_VALUE &&
    bytes.length % 16 === 0;
  return fits
    ? `Its length also fits jasypt-spring-boot 3, which needs ${SPRING_BOOT_3_FLAGS}`
    : undefined;
}
