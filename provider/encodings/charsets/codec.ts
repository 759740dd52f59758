import type { Bytes } from "@merlon/core";

/** The two directions of a character set. Neither fails: each replaces what it cannot convert. */
export interface Codec {
  /** The bytes of `text`. */
  encode(text: string): Bytes;
  /** The text of `bytes`. */
  decode(bytes: Uint8Array): string;
}

/** U+FFFD, which stands for bytes that are no character. */
export const REPLACEMENT = 0xfffd;

/** The string of these UTF-16 code units. */
export function stringOf(units: Uint16Array): string {
  let text = "";
  // In pieces, because a call takes only so many arguments.
  for (let at = 0; at < units.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + 8192));
  }
  return text;
}
