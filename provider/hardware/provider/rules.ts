// Which kind of key works in which mode, from the API pages of IBMJCECCA's AESCipher and DESCipher.

import { InvalidKeyException, UnsupportedOperationException } from "@merlon/core";
import { type ExceptionClass, listChoices } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";

/** The key formats of each mode. "CFBn" stands for CFB8, CFB16 and so on. */
export type KeyRules = Readonly<Record<string, readonly string[]>>;

const CLEAR = ["RAW"];
const CLEAR_OR_STORED = ["RAW", "CKDSLabel"];
const ANY = ["RAW", "CKDSLabel", "ICSFToken"];

/** AES. CBC, which the bare name means, comes first. */
export const AES_RULES: KeyRules = {
  CBC: ANY,
  ECB: ANY,
  CFB: CLEAR_OR_STORED,
  CFBn: CLEAR_OR_STORED,
  OFB: CLEAR_OR_STORED,
};

/** AES-GCM, which is a cipher of its own. */
export const GCM_FORMATS: readonly string[] = CLEAR_OR_STORED;

/** DES and triple DES. ECB, which the bare name means, comes first. */
export const DES_RULES: KeyRules = {
  ECB: CLEAR_OR_STORED,
  CBC: ANY,
  PCBC: CLEAR,
  CFB: CLEAR_OR_STORED,
  CFBn: CLEAR,
  OFB: CLEAR,
  OFBn: CLEAR,
};

/** The paddings of every mode but GCM. */
export const PADDINGS: readonly string[] = ["PKCS5Padding", "NoPadding"];

/** Refuses a key that is in none of `formats`. `user` names the algorithm and the mode. */
export function checkFormat(key: Key, formats: readonly string[], user: string): void {
  const format = key.getFormat();
  if (formats.some((own) => own.toUpperCase() === format?.toUpperCase())) return;
  throw new InvalidKeyException(
    `Cannot use a key in the format ${format} with ${user} on the device: use ${
      listChoices(formats)
    }`,
  );
}

/**
 * The error for a sound request that this provider lacks the means for. Its cause tells
 * `HybridProvider` that another provider is worth asking.
 */
export function limitation(Refusal: ExceptionClass, message: string): Error {
  return new Refusal(message, {
    cause: new UnsupportedOperationException("SimulatedCCA lacks this operation"),
  });
}
