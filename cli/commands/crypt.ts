import { utf8 } from "@merlon/core/internal";
import { StreamingAead, type StreamOptions } from "@merlon/streaming-aead";
import { CipherStream } from "@merlon/streams";
import { Command, Option } from "commander";
import process from "node:process";
import { blaming, Exit, Failure } from "../failure.ts";
import { isStandard, openInput } from "../input.ts";
import { decodeHalf } from "../jce_keys.ts";
import { type CipherOptions, startCipher } from "../named_cipher.ts";
import {
  addDestinationOptions,
  addExamples,
  encodingOption,
  positiveInteger,
  publicBytes,
} from "../options.ts";
import { checkDestination, type Destination, writeOutput } from "../output.ts";
import { withProgress } from "../progress.ts";
import { decryptAsRecipient, encryptToRecipient, isForRecipient } from "../recipient.ts";
import {
  addKeyOptions,
  addPasswordOptions,
  decodeKey,
  readKeyMaterial,
  readSecretFile,
} from "../secrets.ts";
import { type DataEncoding, decoded, encoded } from "../text_streams.ts";

interface CryptOptions extends CipherOptions, Destination {
  readonly transformation?: string;
  readonly recipient?: string;
  readonly aad?: string;
  readonly aadHex?: Uint8Array;
  readonly workers?: number;
  readonly inputEncoding: DataEncoding;
  readonly outputEncoding: DataEncoding;
}

type ByteStream = ReadableStream<Uint8Array>;
type Conversion = (stream: ByteStream) => ByteStream | Promise<ByteStream>;

/** The options that mean something only beside `--transformation`. */
const FOR_TRANSFORMATION = [
  "provider",
  "iv",
  "tagBits",
  "salt",
  "iterations",
  "passwordFile",
  "passwordEnv",
] as const;

function streamingAead(material: Uint8Array, options: CryptOptions): StreamingAead {
  const key = decodeKey(material, options, "StreamingAead", options.keyEncoding ? undefined : [32]);
  try {
    return blaming(Exit.SECRET, "Bad key", () => new StreamingAead(key));
  } finally {
    key.fill(0);
  }
}

/** Reads the secrets, and returns the step from the input to the output. */
async function prepare(
  forEncryption: boolean,
  options: CryptOptions,
  streamOptions: StreamOptions,
): Promise<Conversion> {
  const { transformation, recipient } = options;
  if (transformation !== undefined) {
    const cipher = await startCipher(transformation, forEncryption, options);
    if (streamOptions.aad) cipher.updateAAD(streamOptions.aad);
    return (stream) => stream.pipeThrough(new CipherStream(cipher));
  }
  const stray = FOR_TRANSFORMATION.find((name) => options[name] !== undefined);
  if (stray) {
    throw new Failure(
      Exit.USAGE,
      `--${stray.replace(/[A-Z]/, "-$&").toLowerCase()} needs --transformation`,
    );
  }
  if (recipient !== undefined) {
    const publicKey = decodeHalf("public", await readSecretFile(recipient, "key"), ["ML-KEM"]);
    return (stream) => encryptToRecipient(stream, publicKey, streamOptions);
  }
  const material = await readKeyMaterial(options);
  if (forEncryption) {
    return (stream) =>
      stream.pipeThrough(streamingAead(material, options).encryptStream(streamOptions));
  }
  return async (input) => {
    const [forRecipient, stream] = await isForRecipient(input);
    if (forRecipient) {
      return decryptAsRecipient(stream, decodeHalf("private", material, ["ML-KEM"]), streamOptions);
    }
    return stream.pipeThrough(streamingAead(material, options).decryptStream(streamOptions));
  };
}

async function crypt(
  forEncryption: boolean,
  path: string | undefined,
  options: CryptOptions,
): Promise<void> {
  if (
    forEncryption && options.outputEncoding === "raw" && isStandard(options.output) &&
    process.stdout.isTTY
  ) {
    throw new Failure(
      Exit.USAGE,
      "Cannot write raw ciphertext to a terminal: pass --output, or --output-encoding base64",
    );
  }
  checkDestination(options);
  const aad = options.aad === undefined ? options.aadHex : utf8(options.aad);
  const pool = options.workers
    ? new (await import("@merlon/workers")).CipherPool({ size: options.workers })
    : undefined;
  try {
    const convert = await prepare(forEncryption, options, { aad, pool });
    await withProgress(await openInput(path), async (stream) => {
      const result = encoded(
        await convert(decoded(stream, options.inputEncoding)),
        options.outputEncoding,
      );
      await writeOutput(options, forEncryption ? "public" : "secret", result);
    });
  } finally {
    await pool?.close();
  }
}

const EXAMPLES = {
  encrypt: [
    "merlon encrypt -k secret.key backup.tar -o backup.tar.enc",
    "merlon encrypt --recipient alice.pem.pub report.pdf -o report.pdf.enc",
    "merlon encrypt -k aes.key -t AES/GCM/NoPadding --aad v1 --output-encoding base64 note.txt",
  ],
  decrypt: [
    "merlon decrypt -k secret.key backup.tar.enc -o backup.tar",
    "merlon decrypt -k alice.pem report.pdf.enc -o report.pdf",
    "merlon decrypt -k old.key -t DESede/CBC/PKCS5Padding --iv 0011223344556677 --input-encoding base64 value.txt",
  ],
};

/** `merlon encrypt` or `merlon decrypt`. */
export function cryptCommand(name: "encrypt" | "decrypt"): Command {
  const command = new Command(name)
    .description(
      `${name} a file or a pipe; by default in Tink's streaming AES-GCM format, with a 32-byte key`,
    )
    .argument("[file]", "the input; by default standard input")
    .action((path: string | undefined, options: CryptOptions) =>
      crypt(name === "encrypt", path, options)
    );
  addKeyOptions(addDestinationOptions(command));
  if (name === "encrypt") {
    command.addOption(
      new Option("-r, --recipient <path>", "encrypt to the ML-KEM public key in this file")
        .conflicts(["keyFile", "keyEnv", "transformation"]),
    );
  }
  command
    .option("--aad <text>", "associated data, as UTF-8")
    .addOption(
      new Option("--aad-hex <hex>", "associated data, as bytes").argParser(publicBytes).conflicts(
        "aad",
      ),
    )
    .addOption(encodingOption("input"))
    .addOption(encodingOption("output"))
    .addOption(
      new Option("--workers <count>", "spread the work over threads").argParser(positiveInteger)
        .conflicts("transformation"),
    )
    .optionsGroup("With a JCE name:")
    .option("-t, --transformation <name>", 'such as "AES/CBC/PKCS5Padding"; see "merlon list"')
    .option("--provider <name>", "SunJCE or BC; by default the first that has the name")
    .option(
      "--iv <hex>",
      'the IV or nonce, in hex or behind "base64:"; encrypt draws and prints one',
      publicBytes,
    )
    .option("--tag-bits <bits>", "the tag size of an authenticated mode", positiveInteger)
    .option("--salt <hex>", "the salt of a PBE name", publicBytes)
    .option("--iterations <count>", "the iteration count of a PBE name", positiveInteger);
  return addExamples(addPasswordOptions(command), EXAMPLES[name]);
}
