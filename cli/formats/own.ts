// Chooses among the command's own formats: by the flags to encrypt, and by the file to decrypt.

import { EMPTY, utf8 } from "@merlon/core/internal";
import { Exit, Failure, tell } from "../failure.ts";
import { canPrompt, promptHidden } from "../prompt.ts";
import { decodeSymmetricKey, isWrittenKey, type KeyUse } from "../keys/symmetric.ts";
import {
  confirmPassword,
  hasKey,
  hasPassword,
  type KeyOptions,
  namesEntry,
  readKeyMaterial,
  readPassword,
  readSecretFile,
} from "../keys/secrets.ts";
import type { Envelope } from "./envelope.ts";
import { formatOf, guess } from "./magic.ts";

/** The longest header: that of a file for an ML-KEM-1024 key. */
export const MAX_HEADER_SIZE = 1576;

/** What the user gave. A line typed at the prompt could be either. */
export interface Secret {
  /** A key, as it was saved. */
  readonly material?: Uint8Array;
  /** A password that stands alone. */
  readonly password?: string;
}

const STREAM_KEY: KeyUse = {
  algorithm: "the default format",
  sizes: [32],
  namedSizes: { min: 32, max: Infinity },
};

/** Reads the key or the password, or asks for one. */
export async function readKeyOrPassword(
  options: KeyOptions,
  forEncryption: boolean,
): Promise<Secret> {
  if (hasKey(options) || options.keyEncoding || namesEntry(options)) {
    return { material: await readKeyMaterial(options) };
  }
  if (hasPassword(options)) return { password: await readPassword(options, forEncryption) };
  if (!canPrompt()) {
    throw new Failure(
      Exit.USAGE,
      "No key or password: pass --key-file, --key-env, --password-file or --password-env, or run on a terminal to be asked",
    );
  }
  const typed = await promptHidden("Password or key");
  if (typed === "") throw new Failure(Exit.SECRET, "The password is empty");
  const material = utf8(typed);
  if (isWrittenKey(material, STREAM_KEY)) {
    if (!forEncryption) return { material, password: typed };
    tell("that is a 32-byte key, so it is used as a key and not as a password");
    return { material };
  }
  if (forEncryption) await confirmPassword(typed);
  return { password: typed };
}

/** Starts a file under a key or a password. */
export async function newEnvelope(
  { material, password }: Secret,
  options: KeyOptions,
): Promise<Envelope> {
  if (!material) return (await import("./password.ts")).newPasswordEnvelope(password!);
  return { header: EMPTY, key: await decodeSymmetricKey(material, options, STREAM_KEY) };
}

/** Starts a file for the owner of the public key in a file. */
export async function newEnvelopeFor(recipient: string, options: KeyOptions): Promise<Envelope> {
  const { decodeHalf } = await import("../keys/pairs.ts");
  const key = await decodeHalf("public", await readSecretFile(recipient, "key"), options, [
    "ML-KEM",
  ]);
  return (await import("./recipient.ts")).newRecipientEnvelope(key);
}

/** Reads the header of the file that starts with `head`. */
export async function openEnvelope(
  head: Uint8Array,
  secret: Secret,
  options: KeyOptions,
): Promise<Envelope> {
  const { material, password } = secret;
  const format = formatOf(head);
  if (format === "key" && material) return newEnvelope(secret, options);
  if (format === "password" && password !== undefined) {
    return (await import("./password.ts")).openPasswordEnvelope(head, password);
  }
  if (format === "recipient" && material) {
    const { decodeHalf } = await import("../keys/pairs.ts");
    const key = await decodeHalf("private", material, options, ["ML-KEM"]);
    return (await import("./recipient.ts")).openRecipientEnvelope(head, key);
  }
  throw new Failure(
    format && format !== "openssl" ? Exit.SECRET : Exit.DATA,
    guess(head) ??
      "The input is in none of merlon's formats: if Java encrypted it, name the cipher with --transformation",
  );
}
