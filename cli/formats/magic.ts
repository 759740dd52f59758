// How each format of a ciphertext starts, and what to tell a user who gave one for another.

import { detectCharset } from "@merlon/encodings/internal";
import { startsWith } from "../stream_edges.ts";

/** The first bytes of each format, in the order of trial. */
export const MAGIC = {
  password: "MERLONPW",
  recipient: "MERLON",
  openssl: "Salted__",
  // Tink's header starts with its own length, 40.
  key: "\x28",
} as const;

/** A format that its first bytes tell. */
export type Format = keyof typeof MAGIC;

const FORMAT_ADVICE: Record<Format, string> = {
  password: "was encrypted with a password alone: pass only --password-env or --password-file",
  recipient: "was encrypted with --recipient: pass only the private key, with --key-file",
  openssl:
    "is from openssl enc: pass --openssl with its cipher, such as aes-256-cbc, and a password",
  key: "looks encrypted with a key: pass --key-file or --key-env",
};

const TEXT_ADVICE: [pattern: RegExp, advice: string][] = [
  [
    /^U2FsdGVkX1/,
    'is from "openssl enc -a": pass --openssl with its cipher, and --input-encoding base64',
  ],
  [/ENC\([\w+/]{8}/, 'holds Jasypt\'s ENC(…): use "merlon jasypt decrypt"'],
  [/^-----BEGIN /, "is PEM, not a ciphertext: a key goes to --key-file"],
];

/** Enough to tell text from a ciphertext. */
const SAMPLE_SIZE = 256;

/** The format of a file that starts with `head`. */
export function formatOf(head: Uint8Array): Format | undefined {
  return (Object.keys(MAGIC) as Format[]).find((format) => startsWith(head, MAGIC[format]));
}

function sampleOf(head: Uint8Array): string {
  return new TextDecoder(detectCharset(head)).decode(head.subarray(0, SAMPLE_SIZE)).trim();
}

/** The encoding of bytes that are surely text, and not random. */
export function textEncodingOf(head: Uint8Array): "hex" | "base64" | undefined {
  const text = sampleOf(head);
  if (/^(0x)?[\da-f\s:]{16,}$/i.test(text)) return "hex";
  return /^[\w+/\r\n-]{11,}=*$/.test(text) ? "base64" : undefined;
}

/** What the input surely is, and which flag reads it. One byte is too little to tell the key format. */
export function recognise(head: Uint8Array): string | undefined {
  if (head.length === 0) return "The input is empty";
  const format = formatOf(head);
  const encoding = textEncodingOf(head);
  const advice = format && format !== "key"
    ? FORMAT_ADVICE[format]
    : TEXT_ADVICE.find(([pattern]) => pattern.test(sampleOf(head)))?.[1] ??
      (encoding && `is ${encoding}: pass --input-encoding ${encoding}`);
  return advice && `The input ${advice}`;
}

/** The best that can be said of an input that the flags do not fit; undefined if nothing. */
export function guess(head: Uint8Array): string | undefined {
  return recognise(head) ?? (formatOf(head) && `The input ${FORMAT_ADVICE.key}`);
}
