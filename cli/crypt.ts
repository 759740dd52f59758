// What `encrypt` and `decrypt` do: choose a format by the flags, and run the input through it.

import { utf8 } from "@merlon/core/internal";
import type { CipherPool } from "@merlon/workers";
import { availableParallelism } from "node:os";
import { Exit, exitCodeOf, Failure, tell } from "./failure.ts";
import { type BodyOptions, convertFile, convertStream, type Envelope } from "./formats/envelope.ts";
import { formatOf, recognise } from "./formats/magic.ts";
import type { CipherOptions } from "./formats/named_cipher.ts";
import type { OpenSslOptions } from "./formats/openssl.ts";
import {
  MAX_HEADER_SIZE,
  newEnvelope,
  newEnvelopeFor,
  openEnvelope,
  readKeyOrPassword,
} from "./formats/own.ts";
import { type ByteStream, isStandard, openInput } from "./input.ts";
import {
  checkDestination,
  checkNotTerminal,
  type Destination,
  isFileOutput,
  writeOutput,
} from "./output.ts";
import { withProgress, withProgressBar } from "./progress.ts";
import { prepend, readHead } from "./stream_edges.ts";
import { type DataEncoding, decoded, encoded } from "./text_streams.ts";

/** The flags of `encrypt` and `decrypt`. */
export interface CryptOptions extends CipherOptions, OpenSslOptions, Destination {
  readonly transformation?: string;
  readonly openssl?: string;
  readonly recipient?: string;
  readonly aad?: string;
  readonly aadHex?: Uint8Array;
  readonly workers?: number;
  readonly inputEncoding: DataEncoding;
  readonly outputEncoding: DataEncoding;
}

/** The step from the input to the output, with the secrets already read. */
interface Conversion {
  convert(stream: ByteStream): ByteStream | Promise<ByteStream>;
  /** In the command's own formats, the envelope of the input, and the rest of that. */
  unpack?(stream: ByteStream): Promise<[Envelope, ByteStream]>;
  /** What to say when decryption fails, if the library's words do not fit the flags. */
  explain?(message: string): string;
}

/** From this size a regular file goes segment by segment. Smaller ones may misstate their size. */
const SEGMENTED_FROM = 1 << 20;
/** From this size a file repays the start of workers. */
const WORKERS_FROM = 128 << 20;
/** More would pass 300 MB of memory on Node, and mostly wait for each other's writes. */
const DEFAULT_WORKERS = 2;

/** The flags that mean something only beside one of some others. */
const NEEDS = {
  provider: ["transformation"],
  iv: ["transformation"],
  tagBits: ["transformation"],
  salt: ["transformation", "openssl"],
  iterations: ["transformation", "openssl"],
  pbkdf2: ["openssl"],
  digest: ["openssl"],
  nosalt: ["openssl"],
} as const;

function checkFlags(options: CryptOptions): void {
  const flag = (name: string) => `--${name.replace(/[A-Z]/, "-$&").toLowerCase()}`;
  const isGiven = (name: string) => options[name as keyof CryptOptions] !== undefined;
  for (const [name, needed] of Object.entries(NEEDS)) {
    if (!isGiven(name) || needed.some(isGiven)) continue;
    throw new Failure(Exit.USAGE, `${flag(name)} needs ${needed.map(flag).join(" or ")}`);
  }
}

async function inOwnFormat(
  forEncryption: boolean,
  options: CryptOptions,
  bodyOptions: BodyOptions,
): Promise<Conversion> {
  let unpack: NonNullable<Conversion["unpack"]>;
  const convert = async (stream: ByteStream) =>
    convertStream(forEncryption, ...await unpack(stream), bodyOptions);
  if (forEncryption) {
    const envelope = options.recipient === undefined
      ? await newEnvelope(await readKeyOrPassword(options, true), options)
      : await newEnvelopeFor(options.recipient, options);
    unpack = (stream) => Promise.resolve([envelope, stream]);
    return { convert, unpack };
  }
  const secret = await readKeyOrPassword(options, false);
  let suspect = "key";
  unpack = async (stream) => {
    const head = await readHead(stream, MAX_HEADER_SIZE);
    const envelope = await openEnvelope(head, secret, options);
    if (formatOf(head) === "password") suspect = "password";
    return [envelope, prepend(head.subarray(envelope.header.length), stream)];
  };
  return {
    convert,
    unpack,
    explain: () =>
      `Authentication failed: the ${suspect} or --aad is wrong, or the file was changed or cut short`,
  };
}

async function withJceName(
  name: string,
  forEncryption: boolean,
  options: CryptOptions,
  aad?: Uint8Array,
): Promise<Conversion> {
  const cipher = await (await import("./formats/named_cipher.ts")).startCipher(
    name,
    forEncryption,
    options,
  );
  const { CipherStream } = await import("@merlon/streams");
  if (aad) cipher.updateAAD(aad);
  let advice: string | undefined;
  return {
    async convert(stream) {
      if (forEncryption) return stream.pipeThrough(new CipherStream(cipher));
      const head = await readHead(stream, 1);
      advice = recognise(head);
      // A mode without padding decrypts anything, so a wrong input may bring no error to explain.
      const warning = new TransformStream({ flush: () => void (advice && tell(advice)) });
      const plain = prepend(head, stream).pipeThrough(new CipherStream(cipher));
      return advice && head.length > 0 ? plain.pipeThrough(warning) : plain;
    },
    explain: (message) => advice ? `${message}. ${advice}` : message,
  };
}

async function asOpenSsl(
  name: string,
  forEncryption: boolean,
  options: CryptOptions,
): Promise<Conversion> {
  return {
    convert: await (await import("./formats/openssl.ts")).prepareOpenSsl(
      name,
      forEncryption,
      options,
    ),
    explain: () =>
      "Cannot decrypt: the password, the cipher, --pbkdf2, --iterations or --digest (md5 before OpenSSL 1.1.0) is wrong, or the file is damaged",
  };
}

async function newPool(size: number): Promise<CipherPool> {
  return new (await import("@merlon/workers")).CipherPool({ size });
}

/** The pool for a file of this size, when `--workers` does not say. */
async function defaultPool(size: number): Promise<CipherPool | undefined> {
  if (size < WORKERS_FROM || availableParallelism() < DEFAULT_WORKERS) return undefined;
  return await newPool(DEFAULT_WORKERS);
}

/** Encrypts or decrypts a file, or standard input. */
export async function crypt(
  forEncryption: boolean,
  path: string | undefined,
  options: CryptOptions,
): Promise<void> {
  const { transformation, openssl, workers, output, inputEncoding, outputEncoding } = options;
  checkFlags(options);
  if (forEncryption) checkNotTerminal("raw ciphertext", output, outputEncoding);
  checkDestination(options);
  const aad = options.aad === undefined ? options.aadHex : utf8(options.aad);
  let pool = workers ? await newPool(workers) : undefined;
  let conversion: Conversion | undefined;
  try {
    const { convert, unpack } = conversion = transformation !== undefined
      ? await withJceName(transformation, forEncryption, options, aad)
      : openssl !== undefined
      ? await asOpenSsl(openssl, forEncryption, options)
      : await inOwnFormat(forEncryption, options, { aad, pool });
    const input = await openInput(path);
    const { size = 0 } = input;
    const privacy = forEncryption ? "public" : "secret";
    const raw = inputEncoding === "raw" && outputEncoding === "raw";
    if (unpack && raw && size >= SEGMENTED_FROM && !isStandard(path) && isFileOutput(output)) {
      const [envelope, rest] = await unpack(input.stream);
      await rest.cancel();
      pool ??= await defaultPool(size);
      return await withProgressBar(
        size,
        (onProgress) =>
          writeOutput(options, privacy, (temporary) => {
            const paths = { input: path, output: output!, temporary };
            return convertFile(forEncryption, envelope, paths, { aad, pool, onProgress });
          }),
      );
    }
    await withProgress(input, async (stream) => {
      const result = await convert(decoded(stream, inputEncoding));
      // `openssl enc -a` reads only short lines.
      const written = encoded(result, outputEncoding, openssl !== undefined);
      await writeOutput(options, privacy, written);
    });
  } catch (error) {
    if (error instanceof Failure || exitCodeOf(error) !== Exit.DATA || !conversion?.explain) {
      throw error;
    }
    throw new Failure(Exit.DATA, conversion.explain((error as Error).message));
  } finally {
    await pool?.close();
  }
}
