import { BadPaddingException, type Bytes, InvalidAlgorithmParameterException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { CodeSpec } from "./specs.ts";

/** The key says all. Java programs often pass the key pair's specification again, so that is let by. */
export function checkParameters(parameters: object | null, cipher: string): void {
  if (parameters === null || parameters instanceof CodeSpec) return;
  throw new InvalidAlgorithmParameterException(
    `Cannot use ${describeType(parameters)} with ${cipher}: pass no parameters`,
  );
}

/** The result of a decryption, or the one error for all that can be wrong with a ciphertext. */
export function checkDecrypted(message: Bytes | undefined, cipher: string): Bytes {
  if (message) return message;
  throw new BadPaddingException(
    `Cannot decrypt with ${cipher}: the key is wrong, or the data is damaged`,
  );
}
