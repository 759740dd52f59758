// Damaged text encodings, Jasypt values and files, Spring values and encrypted streams.

import { concat, lazy } from "@merlon/core/internal";
import * as config from "@merlon/jasypt/config";
import * as merlon from "../../mod.ts";
import { seededRandom } from "../support/data.ts";
import { mutateBytes, mutateText } from "./mutate.ts";
import { attempt, check, checkSame, decoded, type Target } from "./support.ts";

const { AEADBadTagException, BadPaddingException, IllegalArgumentException } = merlon;

export const encodings: Target = (dice, log) => {
  const bytes = dice.bytes(dice.int(0, 60)), signed = new Int8Array(bytes);
  const [encoding, text] = dice.pick<[merlon.TextEncoding, string]>([
    ["hex", bytes.toHex()],
    ["hex", bytes.toHex().toUpperCase().replace(/..(?!$)/g, "$&:")],
    ["base64", bytes.toBase64()],
    ["base64", bytes.toBase64({ alphabet: "base64url", omitPadding: true })],
    ["java", `[${signed.join(", ")}]`],
    ["java", `new byte[] {${Array.from(bytes, (byte) => `(byte) 0x${byte.toString(16)}`)}};`],
  ]);
  checkSame(merlon.decodeBytes(text, { encoding }), bytes, "The bytes");
  const damaged = dice.oneIn(4)
    ? mutateBytes(dice, new TextEncoder().encode(text))
    : mutateText(dice, text);
  log(encoding, damaged);
  decoded(() => merlon.decodeBytes(damaged), IllegalArgumentException);
  const read = decoded(() => merlon.decodeBytes(damaged, { encoding }), IllegalArgumentException);
  if (!read || encoding !== "base64") return;
  // The host's own decoder is the judge of what the accepted text means.
  const digits = merlon.decodeText(damaged).replace(/[\s=]/g, "").replaceAll("-", "+");
  checkSame(read, Uint8Array.fromBase64(digits.replaceAll("_", "/")), "The damaged text");
};

const JASYPT_ALGORITHMS = [
  "PBEWithMD5AndDES",
  "PBEWithSHA1AndRC4_128",
  "PBEWithHmacSHA512AndAES_256",
  "PBEWithSHA256And128BitAES-CBC-BC",
];

export const jasyptValues: Target = (dice, log) => {
  const options = {
    password: dice.ascii(1, 20),
    algorithm: dice.pick(JASYPT_ALGORITHMS),
    iterations: 2,
    ivGenerator: "random",
    output: dice.pick(["hex", "base64"] as const),
  } as const;
  const jasypt = new merlon.JasyptEncryptor({
    ...options,
    random: seededRandom(dice.int(0, 9999)),
  });
  const text = dice.text(0, 40), value = jasypt.encrypt(text), damaged = mutateText(dice, value);
  log(options, text, damaged);
  checkSame(jasypt.decrypt(value), text, "The text");
  decoded(() => jasypt.decrypt(damaged), merlon.EncryptionOperationNotPossibleException);
};

const FILES = [
  {
    encrypt: config.encryptProperties,
    decrypt: config.decryptProperties,
    text: "# DEC(no)\na=DEC(one)\r\nb\\ c : DEC(t\\u00e9\\\n  wo)  \n! note\nd DEC()\ne=plain\n",
  },
  {
    encrypt: config.encryptYaml,
    decrypt: config.decryptYaml,
    text: `a: DEC(one) # note\nb:\n  - "DEC(t\\"wo)"\n  - {c: 'DEC(x''y)', d: [&e DEC(3), *e]}\n` +
      "f: |\n  DEC(block)\n---\ng: !!str DEC(4)\n",
  },
];

/** A cipher that costs nothing, since the files are the subject. */
const HEX_CODE = {
  encrypt: (text: string) => new TextEncoder().encode(text).toHex(),
  decrypt: (text: string) => new TextDecoder().decode(merlon.decodeHex(text)),
};

export const jasyptFiles: Target = (dice, log) => {
  const { encrypt, decrypt, text } = dice.pick(FILES), damaged = mutateText(dice, text);
  log(damaged);
  const hidden: string[] = [], found: string[] = [];
  const stored = decoded(
    () => encrypt(damaged, { encrypt: (value) => `${hidden.push(value)}`.padStart(2, "0") }),
    IllegalArgumentException,
  );
  if (stored !== undefined && !damaged.includes("ENC(")) {
    decrypt(stored, { decrypt: (value) => (found.push(hidden[Number(value) - 1]), "") });
    checkSame(found, hidden, "The values");
  }
  const other = mutateText(dice, encrypt(text, HEX_CODE));
  log(other);
  decoded(() => decrypt(other, HEX_CODE), IllegalArgumentException);
};

const springEncryptors = lazy(() => ({
  cbc: merlon.Encryptors.text("password", "5c0744940b5c369b"),
  gcm: merlon.Encryptors.stronger("password", "5c0744940b5c369b"),
}));

export const spring: Target = (dice, log) => {
  const { cbc, gcm } = springEncryptors(), text = mutateText(dice, cbc.encrypt(dice.text(0, 40)));
  const sealed = gcm.encrypt(dice.bytes(dice.int(0, 40))), damaged = mutateBytes(dice, sealed);
  log(text, damaged.toHex());
  decoded(() => cbc.decrypt(text), BadPaddingException, IllegalArgumentException);
  if (decoded(() => gcm.decrypt(damaged), AEADBadTagException)) {
    checkSame(damaged, sealed, "Accepted");
  }
};

/** All that a stream gives before it ends, and whether it ends in a failed tag. */
async function drain(stream: ReadableStream<Uint8Array>): Promise<[Uint8Array, boolean]> {
  const chunks: Uint8Array[] = [];
  try {
    for await (const chunk of stream) chunks.push(chunk);
    return [concat(chunks), false];
  } catch (error) {
    if (error instanceof AEADBadTagException) return [concat(chunks), true];
    throw error;
  }
}

export const streams: Target = async (dice, log) => {
  const options = { derivedKeySize: dice.pick([16, 32]), segmentSize: dice.int(57, 200) };
  const aead = new merlon.StreamingAead(dice.bytes(32), options), aad = dice.bytes(dice.int(0, 9));
  const plain = dice.bytes(dice.int(0, 700));
  const through = (bytes: Uint8Array, stream: TransformStream<Uint8Array, Uint8Array>) =>
    drain(ReadableStream.from(dice.split(bytes)).pipeThrough(stream));
  const [sealed] = await through(plain, aead.encryptStream({ aad }));
  checkSame(sealed.length, aead.ciphertextSize(plain.length), "The size");
  const stored = dice.any(
    () => sealed,
    () => mutateBytes(dice, sealed),
    () => sealed.subarray(0, options.segmentSize * dice.int(0, 4)),
  );
  const intact = stored.toHex() === sealed.toHex();
  const start = dice.int(0, plain.length), end = dice.int(start, plain.length + 50);
  log(options, { plain: plain.length, stored: stored.length, intact, start, end });

  const [opened, failed] = await through(stored, aead.decryptStream({ aad }));
  check(failed !== intact, "The verdict on the stream is wrong");
  checkSame(opened, plain.subarray(0, failed ? opened.length : undefined), "The plaintext");

  const [part, partFailed] = await drain(aead.decryptRange(stored, { aad, start, end }));
  check(!(intact && partFailed), "An intact range was refused");
  checkSame(part, plain.subarray(start, partFailed ? start + part.length : end), "The range");
};

export const deviceStores: Target = (dice, log) => {
  const masterKey = dice.bytes(32), device = new merlon.SimulatedDevice({ masterKey });
  const labels = Array.from({ length: dice.int(0, 3) }, (_, i) => `KEY.${i}`);
  const key = new merlon.SecretKeySpec(dice.bytes(24), dice.pick(["AES", "DESede"]));
  for (const label of labels) device.storeKey(label, key);
  const store = device.exportStore(), token = device.importKey(key).getEncoded();
  const [badStore, badToken] = [store, token].map((bytes) => mutateBytes(dice, bytes));
  log(masterKey, badStore.toHex(), badToken.toHex());
  if (!attempt(() => device.loadStore(badStore))) checkSame(badStore, store, "The accepted store");
  checkSame(device.getLabels(), labels, "The labels");
  if (attempt(() => device.rewrapToken(badToken)) instanceof Error) return;
  checkSame(badToken, token, "The accepted token");
};
