// Keys and passwords come from a file, a variable or a prompt: arguments show in process lists.

import { checkSize, type Sizes, utf8 } from "@merlon/core/internal";
import { decodeBytes, decodeText, type TextEncoding } from "@merlon/encodings";
import { type Command, Option } from "commander";
import process from "node:process";
import { blaming, Exit, Failure, tell } from "./failure.ts";
import { readWhole } from "./input.ts";
import { canPrompt, promptHidden } from "./prompt.ts";

/** McEliece keys run to megabytes. */
const MAX_SECRET_SIZE = 16 << 20;

/** The options that {@linkcode addKeyOptions} adds. */
export interface KeyOptions {
  readonly keyFile?: string;
  readonly keyEnv?: string;
  readonly keyEncoding?: TextEncoding | "raw";
}

/** The options that {@linkcode addPasswordOptions} adds. */
export interface PasswordOptions {
  readonly passwordFile?: string;
  readonly passwordEnv?: string;
}

/** Adds the ways to give a key. */
export function addKeyOptions(command: Command): Command {
  return command
    .option("-k, --key-file <path>", "read the key from a file")
    .addOption(
      new Option("--key-env <name>", "read the key from an environment variable").conflicts(
        "keyFile",
      ),
    )
    .addOption(
      new Option("--key-encoding <name>", "how the key is written, where that is ambiguous")
        .choices(["hex", "base64", "java", "raw"]),
    );
}

/** Adds the ways to give a password. */
export function addPasswordOptions(command: Command): Command {
  return command
    .option("--password-file <path>", "read the password from a file")
    .addOption(
      new Option("--password-env <name>", "read the password from an environment variable")
        .conflicts("passwordFile"),
    );
}

/** Reads a file that holds a key or a password. */
export function readSecretFile(path: string, kind: string): Promise<Uint8Array> {
  if (path === "-") {
    throw new Failure(
      Exit.USAGE,
      "Cannot read a secret from standard input, which carries the data: name a file",
    );
  }
  return readWhole(path, MAX_SECRET_SIZE, Exit.SECRET, {
    role: `the ${kind} file`,
    replaceable: false,
  });
}

async function readSecret(
  kind: "key" | "password",
  file?: string,
  variable?: string,
): Promise<Uint8Array> {
  if (file !== undefined) return await readSecretFile(file, kind);
  if (variable !== undefined) {
    const value = process.env[variable];
    // The name is not repeated: it may be the secret itself, put there by mistake.
    if (!value) {
      throw new Failure(
        Exit.SECRET,
        `The variable that --${kind}-env names is not set, or is empty`,
      );
    }
    return utf8(value);
  }
  if (canPrompt()) return utf8(await promptHidden(kind === "key" ? "Key" : "Password"));
  throw new Failure(
    Exit.USAGE,
    `No ${kind}: pass --${kind}-file or --${kind}-env, or run on a terminal to be asked`,
  );
}

/** The key as it was saved, not yet decoded. */
export function readKeyMaterial(options: KeyOptions): Promise<Uint8Array> {
  return readSecret("key", options.keyFile, options.keyEnv);
}

/** Decodes a symmetric key. `sizes` tells hex from base64 where it can. */
export function decodeKey(
  material: Uint8Array,
  { keyEncoding: encoding }: KeyOptions,
  algorithm: string,
  sizes?: Sizes,
): Uint8Array {
  try {
    return blaming(Exit.SECRET, "Bad key", () => {
      if (encoding !== "raw") return decodeBytes(material, { encoding, sizes });
      if (sizes) checkSize(material.length, sizes, "key", algorithm);
      return material;
    });
  } catch (error) {
    if (encoding || !(error instanceof Failure)) throw error;
    throw new Failure(
      error.exitCode,
      `${error.message} (--key-encoding takes hex, base64, java, or raw for the bytes as they are)`,
    );
  }
}

/** The one line of a password file. Spaces around it may belong to the password, so they stay. */
function passwordLine(text: string): string {
  const [line, ...others] = text.split(/\r\n?|\n/);
  if (others.some((other) => other.trim() !== "")) {
    throw new Failure(
      Exit.SECRET,
      "The password file has more than one line: remove the others, or use --password-env",
    );
  }
  if (line !== line.trim()) {
    tell(
      "the password file's line starts or ends with a space, which counts as part of the password",
    );
  }
  return line;
}

/** Reads a password. One that is typed to encrypt with is asked for twice. */
export async function readPassword(
  options: PasswordOptions,
  forEncryption: boolean,
): Promise<string> {
  const { passwordFile, passwordEnv } = options,
    saved = await readSecret("password", passwordFile, passwordEnv);
  const text = blaming(Exit.SECRET, "Bad password", () => decodeText(saved));
  const password = passwordFile === undefined ? text : passwordLine(text);
  if (password === "") throw new Failure(Exit.SECRET, "The password is empty");
  if (
    forEncryption && (passwordFile ?? passwordEnv) === undefined &&
    await promptHidden("Password again") !== password
  ) {
    throw new Failure(Exit.SECRET, "The two passwords differ");
  }
  return password;
}
