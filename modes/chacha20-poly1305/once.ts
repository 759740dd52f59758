import { Keystream } from "@merlon/chacha20/internal";
import { Message } from "./message.ts";
import { nativeFor } from "./native.ts";

/**
 * Runs `action` with one message under a 32-byte `key`, and keeps nothing of the key. Returns
 * undefined, without running it, if the `native` back end is faster for a text of `length` bytes.
 */
export function withChaChaPoly<T>(
  key: Uint8Array,
  length: number,
  action: (message: Message, keystream: Keystream) => T,
): T | undefined {
  if (nativeFor({ key }, 0, length)) return undefined;
  const keystream = new Keystream();
  keystream.setKey(key);
  try {
    return action(new Message(keystream), keystream);
  } finally {
    keystream.destroy();
  }
}
