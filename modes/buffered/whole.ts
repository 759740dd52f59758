import type { Bytes } from "@merlon/core";
import { privateBytes, range } from "@merlon/core/internal";
import { PKCS7Padding } from "@merlon/paddings";

/**
 * Pads and encrypts a whole message, or decrypts one or more whole blocks and checks their padding.
 * `crypt` is called once, works in place, and must be Merlon's own code: see `privateBytes`.
 */
export function pkcs7Whole(
  forEncryption: boolean,
  blockSize: number,
  input: Uint8Array,
  crypt: (text: Uint8Array) => void,
): Bytes {
  const { length } = input;
  const count = blockSize - length % blockSize;
  const text = forEncryption ? new Uint8Array(length + count) : privateBytes(length);
  let result: Bytes | undefined;
  try {
    text.set(input);
    for (let i = length; i < text.length; i++) text[i] = count;
    crypt(text);
    return result = forEncryption
      ? text
      : text.slice(0, length - new PKCS7Padding().padCount(range(text, length - blockSize)));
  } finally {
    if (result !== text) text.fill(0);
  }
}
