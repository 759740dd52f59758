/**
 * Jasypt's `ENC(…)` values in .properties and YAML files.
 *
 * Each function returns the text of the file with the marked values replaced, and every other
 * character as it was. As in Jasypt, the marker must be the whole value, but for white space around
 * it. Keys and comments are never touched. An error names the line, and never shows a value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { JasyptEncryptor } from "@merlon/jasypt";
 * import { decryptYaml, encryptYaml } from "@merlon/jasypt/config";
 *
 * const jasypt = new JasyptEncryptor({ password: "correct horse" });
 * const stored = encryptYaml("pin: DEC(0042) # four digits\n", jasypt);
 * assertEquals(decryptYaml(stored, jasypt), 'pin: "0042" # four digits\n');
 * ```
 *
 * @module
 */

import type { JasyptEncryptor } from "./encryptor.ts";
import { propertyValues } from "./properties.ts";
import { replaceMarked } from "./values.ts";
import { yamlValues } from "./yaml.ts";

/** Replaces each `ENC(…)` value of a .properties file with its plaintext, escaped to ASCII. */
export function decryptProperties(text: string, jasypt: Pick<JasyptEncryptor, "decrypt">): string {
  return replaceMarked(text, propertyValues, "ENC", (value) => jasypt.decrypt(value));
}

/** Replaces each `DEC(plaintext)` value of a .properties file with an `ENC(…)` value. */
export function encryptProperties(text: string, jasypt: Pick<JasyptEncryptor, "encrypt">): string {
  return replaceMarked(text, propertyValues, "DEC", (value) => `ENC(${jasypt.encrypt(value)})`);
}

/** Replaces each `ENC(…)` value of a YAML file with its plaintext, in double quotes. */
export function decryptYaml(text: string, jasypt: Pick<JasyptEncryptor, "decrypt">): string {
  return replaceMarked(text, yamlValues, "ENC", (value) => jasypt.decrypt(value));
}

/** Replaces each `DEC(plaintext)` value of a YAML file with an `ENC(…)` value. */
export function encryptYaml(text: string, jasypt: Pick<JasyptEncryptor, "encrypt">): string {
  return replaceMarked(text, yamlValues, "DEC", (value) => `ENC(${jasypt.encrypt(value)})`);
}
