// The ways between Java's text and bytes. They work on UTF-16 code units, as Java does.

import { type Bytes, IllegalStateException } from "@merlon/core";
import { utf8 } from "@merlon/core/internal";

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** The low byte of each character. */
export function lowBytes(password: string): Bytes {
  return new Uint8Array(password.length).map((_, i) => password.charCodeAt(i));
}

/** A BMPString with its two closing zeros (RFC 7292, B.1). */
export function bmpBytes(password: string): Bytes {
  const bytes = new Uint8Array(2 * password.length + 2);
  for (let i = 0; i < password.length; i++) {
    bytes[2 * i] = password.charCodeAt(i) >> 8;
    bytes[2 * i + 1] = password.charCodeAt(i);
  }
  return bytes;
}

/** UTF-8 as the JDK writes it: half a surrogate pair becomes "?". */
export function jdkUtf8(text: string): Bytes {
  return utf8(text.replace(LONE_SURROGATE, "?"));
}

/** UTF-8 as Bouncy Castle writes it: half a surrogate pair is refused. */
export function strictUtf8(password: string): Bytes {
  if (password.search(LONE_SURROGATE) < 0) return utf8(password);
  throw new IllegalStateException(
    "Cannot encode the password as UTF-8: it holds half a surrogate pair. Pass well-formed text",
  );
}

/** Reads decrypted bytes as UTF-8 and wipes them. Undefined, for a wrong key, if they are not that. */
export function plainText(decrypted: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(decrypted);
  } catch {
    return undefined;
  } finally {
    decrypted.fill(0);
  }
}
