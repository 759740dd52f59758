// Keys and passwords come from a file, a variable or a prompt: arguments show in process lists.

import { utf8 } from "@merlon/core/internal";
import { decodeText, type TextEncoding } from "@merlon/encodings";
import { type Command, Option } from "commander";
import process from "node:process";
import { blaming, Exit, Failure, tell } from "../failure.ts";
import { readWhole } from "../input.ts";
import { canPrompt, promptHidden } from "../prompt.ts";

/** McEliece keys run to megabytes. */
export const MAX_SECRET_SIZE = 16 << 20;

/** The options that {@linkcode addKeyOptions} adds. */
export interface KeyOptions extends PasswordOptions, EntryOptions {
  readonly keyFile?: string;
  readonly keyEnv?: string;
  readonly keyEncoding?: TextEncoding | "text" | "raw";
}

/** The options that {@linkcode addEntryOptions} adds. */
export interface EntryOptions {
  readonly alias?: string;
  readonly keyPasswordFile?: string;
  readonly keyPasswordEnv?: string;
}

/** The options that {@linkcode addPasswordOptions} adds. */
export interface PasswordOptions {
  readonly passwordFile?: string;
  readonly passwordEnv?: string;
}

/** Adds the ways to name and open an entry of a key store. */
export function addEntryOptions(command: Command): Command {
  return command
    .option("--alias <name>", "the entry of a key store, if several would do")
    .option("--key-password-file <path>", "read the entry's password, if it is not the store's")
    .addOption(
      new Option("--key-password-env <name>", "the same, from an environment variable").conflicts(
        "keyPasswordFile",
      ),
    );
}

/** Adds the ways to give a key, and the password that may protect it. */
export function addKeyOptions(command: Command, maybeSymmetric = true): Command {
  command
    .option("-k, --key-file <path>", "read the key from a file")
    .addOption(
      new Option("--key-env <name>", "read the key from an environment variable").conflicts(
        "keyFile",
      ),
    );
  if (maybeSymmetric) {
    command.addOption(
      new Option("--key-encoding <name>", "how a symmetric key is written, where that is ambiguous")
        .choices(["hex", "base64", "java", "text", "raw"]),
    );
  }
  return addEntryOptions(addPasswordOptions(command));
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

/** Whether a flag names a key. */
export function hasKey({ keyFile, keyEnv }: KeyOptions): boolean {
  return (keyFile ?? keyEnv) !== undefined;
}

/** Whether a flag names a password. */
export function hasPassword({ passwordFile, passwordEnv }: PasswordOptions): boolean {
  return (passwordFile ?? passwordEnv) !== undefined;
}

/** Whether a flag speaks of an entry of a key store. */
export function namesEntry({ alias, keyPasswordFile, keyPasswordEnv }: EntryOptions): boolean {
  return (alias ?? keyPasswordFile ?? keyPasswordEnv) !== undefined;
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
  kind: "key" | "password" | "key-password",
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

/** The one line of a file. Spaces around it may belong to the secret, so they stay. */
export function onlyLine(text: string, kind: string): string {
  const [line, ...others] = text.split(/\r\n?|\n/);
  if (others.some((other) => other.trim() !== "")) {
    throw new Failure(Exit.SECRET, `The ${kind} file has more than one line: remove the others`);
  }
  if (line !== line.trim()) {
    tell(
      `the ${kind} file's line starts or ends with a space, which counts as part of the ${kind}`,
    );
  }
  return line;
}

async function readText(
  kind: "password" | "key-password",
  file?: string,
  variable?: string,
): Promise<string> {
  const saved = await readSecret(kind, file, variable);
  const text = blaming(Exit.SECRET, "Bad password", () => decodeText(saved));
  return file === undefined ? text : onlyLine(text, kind);
}

/** Asks for a typed password a second time. */
export async function confirmPassword(password: string): Promise<void> {
  if (await promptHidden("Password again") === password) return;
  throw new Failure(Exit.SECRET, "The two passwords differ");
}

/** Reads a password. One that is typed to encrypt with is asked for twice. */
export async function readPassword(
  options: PasswordOptions,
  forEncryption: boolean,
): Promise<string> {
  const password = await readKeyFilePassword(options);
  if (password === "") throw new Failure(Exit.SECRET, "The password is empty");
  if (forEncryption && !hasPassword(options)) await confirmPassword(password);
  return password;
}

/** Reads the password of a protected key or a key store, which may be empty. */
export function readKeyFilePassword(
  { passwordFile, passwordEnv }: PasswordOptions,
): Promise<string> {
  return readText("password", passwordFile, passwordEnv);
}

/** Reads the password of a key store's entry, if a flag names one. */
export async function readEntryPassword(
  { keyPasswordFile, keyPasswordEnv }: EntryOptions,
): Promise<string | undefined> {
  if ((keyPasswordFile ?? keyPasswordEnv) === undefined) return undefined;
  return await readText("key-password", keyPasswordFile, keyPasswordEnv);
}
