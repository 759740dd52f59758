import type { Bytes } from "@merlon/core";
import { PBEParametersGenerator } from "@merlon/pbkdf";

/** A way from a password to bytes. */
export interface CharToByteConverter {
  /** Its name. */
  getType(): string;
  /** The bytes of `password`, in a new array, which the caller wipes. */
  convert(password: string): Bytes;
}

/** Bouncy Castle's three ways from a password to bytes. */
export const PasswordConverter: Readonly<Record<"ASCII" | "UTF8" | "PKCS12", CharToByteConverter>> =
  {
    ASCII: {
      getType: () => "ASCII",
      convert: (password) => PBEParametersGenerator.PKCS5PasswordToBytes(password),
    },
    UTF8: {
      getType: () => "UTF8",
      convert: (password) => PBEParametersGenerator.PKCS5PasswordToUTF8Bytes(password),
    },
    PKCS12: {
      getType: () => "PKCS12",
      convert: (password) => PBEParametersGenerator.PKCS12PasswordToBytes(password),
    },
  };
