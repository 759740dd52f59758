/**
 * Jasypt's `ENC(…)` values in .properties and YAML files.
 *
 * Each function returns the text of the file with the markers replaced, whether a marker is a whole
 * value or stands inside one, as in `${DB_PASSWORD:ENC(…)}`. Keys, comments and markers around a
 * placeholder stay, and `onLeft` hears of each. An error names the line, and never shows a value.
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
import { type ConfigOptions, replaceMarked } from "./values.ts";
import { yamlValues } from "./yaml.ts";

export type { ConfigOptions, LeftMarker } from "./values.ts";

/** Replaces each `ENC(…)` in the values of a .properties file with its plaintext, in ASCII. */
export function decryptProperties(
  text: string,
  jasypt: Pick<JasyptEncryptor, "decrypt">,
  options: ConfigOptions = {},
): string {
  return replaceMarked(text, propertyValues, "ENC", (value) => jasypt.decrypt(value), options);
}

/** Replaces each `DEC(plaintext)` in the values of a .properties file with an `ENC(…)`. */
export function encryptProperties(
  text: string,
  jasypt: Pick<JasyptEncryptor, "encrypt">,
  options: ConfigOptions = {},
): string {
  return replaceMarked(
    text,
    propertyValues,
    "DEC",
    (value) => `ENC(${jasypt.encrypt(value)})`,
    options,
  );
}

/** Replaces each `ENC(…)` in the values of a YAML file with its plaintext, quoted to stay a string. */
export function decryptYaml(
  text: string,
  jasypt: Pick<JasyptEncryptor, "decrypt">,
  options: ConfigOptions = {},
): string {
  return replaceMarked(text, yamlValues, "ENC", (value) => jasypt.decrypt(value), options);
}

/** Replaces each `DEC(plaintext)` in the values of a YAML file with an `ENC(…)`. */
export function encryptYaml(
  text: string,
  jasypt: Pick<JasyptEncryptor, "encrypt">,
  options: ConfigOptions = {},
): string {
  return replaceMarked(
    text,
    yamlValues,
    "DEC",
    (value) => `ENC(${jasypt.encrypt(value)})`,
    options,
  );
}
