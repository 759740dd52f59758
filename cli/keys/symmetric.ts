// Decodes a symmetric key, and says what a key file is when it holds something else.

import { MerlonException } from "@merlon/core";
import { allowsSize, checkSize, type Sizes, utf8 } from "@merlon/core/internal";
import { decodeBytes, decodeText } from "@merlon/encodings";
import { attempt, blaming, Exit, Failure, tell } from "../failure.ts";
import { hasPassword, type KeyOptions, namesEntry, onlyLine } from "./secrets.ts";
import { looksMadeUp } from "./typed_text.ts";

/** What a key is for. */
export interface KeyUse {
  /** Its name in messages. */
  readonly algorithm: string;
  /** The sizes in bytes that it takes, which tell hex from base64 where they can. By default, any. */
  readonly sizes?: Sizes;
  /** The sizes that it takes once the encoding is named, if they are more. */
  readonly namedSizes?: Sizes;
}

/** No generated key is shorter, unless its base64 ends in "=". */
const SHORTEST_RANDOM_KEY = 15;

/** Whether `material` is a key of a fitting size in hex, base64 or Java's bytes. */
export function isWrittenKey(material: Uint8Array, { sizes }: KeyUse): boolean {
  return attempt(() => decodeBytes(material, { sizes })) instanceof Uint8Array;
}

/** Whether a text that was read as base64 may well be the key itself, as in `"…".getBytes()`. */
function mayBeText(
  saved: string,
  key: Uint8Array,
  options: KeyOptions,
  { sizes }: KeyUse,
): boolean {
  const text = saved.trim();
  const wasBase64 = key.length === Math.floor(0.75 * text.replaceAll(" ", "").length);
  if (!wasBase64 || /[^\w +/-]/.test(text)) return false;
  if (looksMadeUp(text)) return true;
  if (sizes && !allowsSize(sizes, text.length)) return false;
  // Password generators give letters and digits, and `keygen` ends its file with a line break.
  const isGenerated = /^[a-z\d]+$/i.test(saved) && options.keyFile !== undefined;
  const isUnpadded = text.length % 4 !== 0 && key.length < 32;
  return isGenerated || isUnpadded || key.length < SHORTEST_RANDOM_KEY;
}

function decodeAsNamed(material: Uint8Array, options: KeyOptions, use: KeyUse): Uint8Array {
  const encoding = options.keyEncoding;
  const sizes = use.namedSizes ?? use.sizes;
  if (encoding !== "raw" && encoding !== "text") return decodeBytes(material, { encoding, sizes });
  const key = encoding === "raw" ? material : utf8(onlyLine(decodeText(material), "key"));
  if (sizes) checkSize(key.length, sizes, "key", use.algorithm);
  return key;
}

/** Why a key has no one reading, and which `--key-encoding` would give it one. */
function refusal(material: Uint8Array, problem: string, { sizes }: KeyUse): string {
  const fits = ({ length }: Uint8Array) => length > 0 && (!sizes || allowsSize(sizes, length));
  const text = attempt(() => decodeText(material).trim());
  if (text === "") return 'it is empty. Make one with "merlon keygen"';
  const isText = typeof text === "string" && !/[^\P{Control}\s]/u.test(text);
  if (!isText && fits(material)) {
    return `it is ${material.length} raw bytes. Pass --key-encoding raw`;
  }
  return isText && fits(utf8(text))
    ? `${problem} (--key-encoding takes hex, base64, or text if the characters themselves are the key)`
    : `${problem} (--key-encoding takes hex, base64, java, text, or raw for the bytes as they are)`;
}

/** Decodes a symmetric key from any text form, or takes it out of a key store. */
export async function decodeSymmetricKey(
  material: Uint8Array,
  options: KeyOptions,
  use: KeyUse,
): Promise<Uint8Array> {
  const key = options.keyEncoding
    ? blaming(Exit.SECRET, "Bad key", () => decodeAsNamed(material, options, use))
    : attempt(() => decodeBytes(material, { sizes: use.sizes }));
  if (key instanceof MerlonException) {
    const stored = await (await import("./pairs.ts")).secretKeyIn(material, options);
    if (stored) return stored;
    throw new Failure(Exit.SECRET, `Bad key: ${refusal(material, key.message, use)}`);
  }
  if (hasPassword(options) || namesEntry(options)) {
    throw new Failure(
      Exit.USAGE,
      "The key is in no key store, so it takes no password or --alias: pass a key or a password, not both",
    );
  }
  if (!options.keyEncoding && mayBeText(decodeText(material), key, options, use)) {
    tell(
      "the key was read as base64. If its characters themselves are the key, pass --key-encoding text; if not, --key-encoding base64",
    );
  }
  return key;
}
