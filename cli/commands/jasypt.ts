import { utf8 } from "@merlon/core/internal";
import {
  EncryptionOperationNotPossibleException,
  JasyptEncryptor,
  type JasyptOptions,
} from "@merlon/jasypt";
import type { LeftMarker } from "@merlon/jasypt/config";
import { Command, Option } from "commander";
import process from "node:process";
import { attempt, blaming, Exit, Failure, tell } from "../failure.ts";
import { readWhole } from "../input.ts";
import { adviceOn } from "../jasypt_advice.ts";
import { addDestinationOptions, addExamples, positiveInteger, publicBytes } from "../options.ts";
import { checkDestination, type Destination, writeOutput } from "../output.ts";
import { promptHidden } from "../prompt.ts";
import { addPasswordOptions, type PasswordOptions, readPassword } from "../keys/secrets.ts";
import { readTextFile } from "../text_file.ts";

type Direction = "encrypt" | "decrypt";
type Encryptor = { encrypt(text: string): string; decrypt(value: string): string };
type FileFormat = keyof typeof FILE_FORMATS;

interface CommandOptions
  extends
    PasswordOptions,
    Destination,
    Pick<JasyptOptions, "algorithm" | "iterations" | "ivGenerator"> {
  readonly outputType?: JasyptOptions["output"];
  readonly saltGenerator?: "random" | "zero";
  readonly salt?: Uint8Array;
  readonly saltText?: string;
  readonly file?: string;
  readonly format?: FileFormat;
}

const MAX_INPUT_SIZE = 16 << 20;

const FILE_FORMATS = {
  properties: { encrypt: "encryptProperties", decrypt: "decryptProperties" },
  yaml: { encrypt: "encryptYaml", decrypt: "decryptYaml" },
} as const;

/** An encryptor whose failures say which flags would work. */
function encryptorFor(password: string, options: CommandOptions): Encryptor {
  const { algorithm, iterations, ivGenerator, outputType: output } = options;
  const fixed = options.salt ?? options.saltText;
  const saltGenerator = fixed === undefined ? options.saltGenerator : { fixed };
  const settings = { password, algorithm, iterations, ivGenerator, output, saltGenerator };
  const jasypt = new JasyptEncryptor(settings);
  return {
    encrypt: (text) => jasypt.encrypt(text),
    decrypt(value) {
      const result = attempt(() => jasypt.decrypt(value));
      if (typeof result === "string") return result;
      const advice = adviceOn(value, settings);
      throw advice
        ? new EncryptionOperationNotPossibleException(`${result.message}. ${advice}`)
        : result;
    },
  };
}

function formatOf(path: string): FileFormat {
  if (/\.properties$/i.test(path)) return "properties";
  if (/\.ya?ml$/i.test(path)) return "yaml";
  throw new Failure(
    Exit.USAGE,
    `Cannot tell the format of "${path}" from its name: pass --format properties or --format yaml`,
  );
}

async function convertFile(
  direction: Direction,
  jasypt: Encryptor,
  path: string,
  format: FileFormat,
): Promise<Uint8Array> {
  const file = readTextFile(
    await readWhole(path, MAX_INPUT_SIZE, Exit.DATA),
    format === "properties",
  );
  const rewrite = (await import("@merlon/jasypt/config"))[FILE_FORMATS[format][direction]];
  const marker = direction === "encrypt" ? "DEC(…)" : "ENC(…)";
  const left: LeftMarker[] = [];
  const onLeft = (found: LeftMarker) => void left.push(found);
  const text = blaming(Exit.DATA, path, () => rewrite(file.text, jasypt, { onLeft }));
  for (const { line, reason } of left) {
    tell(`${path}: line ${line}: ${marker} is left as it is, because ${reason}`);
  }
  if (text === file.text && left.length === 0) {
    tell(`${path}: no value holds ${marker}, so nothing was replaced`);
  }
  return file.encode(text);
}

async function readValue(): Promise<string> {
  if (process.stdin.isTTY) return await promptHidden("Value");
  const { text } = readTextFile(await readWhole("-", MAX_INPUT_SIZE, Exit.DATA), false);
  // Editors and `echo` add one line ending.
  return text.replace(/\r?\n$/, "");
}

async function convertValue(
  direction: Direction,
  jasypt: Encryptor,
  given: string | undefined,
): Promise<Uint8Array> {
  const value = given ?? await readValue();
  if (direction === "decrypt" && value.trim() === "") {
    throw new Failure(
      Exit.DATA,
      "The value is empty: pass one as an argument or on standard input, or pass --file",
    );
  }
  return utf8(`${blaming(Exit.DATA, "Jasypt", () => jasypt[direction](value))}\n`);
}

async function convert(
  direction: Direction,
  value: string | undefined,
  options: CommandOptions,
): Promise<void> {
  const { file } = options;
  if (value !== undefined && direction === "encrypt") {
    throw new Failure(
      Exit.USAGE,
      "Cannot take a secret as an argument, which other users can see: pipe it in, or leave it out to be asked",
    );
  }
  if (value !== undefined && file !== undefined) {
    throw new Failure(Exit.USAGE, "Pass a value or --file, not both");
  }
  if (file === undefined && options.format) throw new Failure(Exit.USAGE, "--format needs --file");
  const format = file === undefined ? undefined : options.format ?? formatOf(file);
  checkDestination(options);
  const password = await readPassword(options, direction === "encrypt");
  const jasypt = encryptorFor(password, options);
  const result =
    await (format
      ? convertFile(direction, jasypt, file!, format)
      : convertValue(direction, jasypt, value));
  await writeOutput(options, direction === "encrypt" ? "public" : "secret", [result]);
}

function subcommand(direction: Direction, description: string, examples: string[]): Command {
  const command = new Command(direction)
    .description(description)
    .argument(
      "[value]",
      direction === "decrypt"
        ? "the ciphertext, with or without ENC(…); by default standard input"
        : "",
    )
    .option("--file <path>", "a .properties or YAML file")
    .addOption(
      new Option("--format <name>", "the file's format; by default from its name").choices(
        Object.keys(FILE_FORMATS),
      ),
    )
    .option("-a, --algorithm <name>", "a PBE name; by default PBEWithMD5AndDES")
    .option("--iterations <count>", "the iteration count; by default 1000", positiveInteger)
    .addOption(new Option("--iv-generator <name>", "by default none").choices(["none", "random"]))
    .addOption(
      new Option("--salt-generator <name>", "by default random").choices(["random", "zero"]),
    )
    .addOption(
      new Option("--salt <hex>", "a fixed salt, as bytes").argParser(publicBytes).conflicts(
        "saltGenerator",
      ),
    )
    .addOption(
      new Option("--salt-text <text>", "a fixed salt, as UTF-8").conflicts([
        "saltGenerator",
        "salt",
      ]),
    )
    .addOption(
      new Option("--output-type <name>", "how ciphertexts are written; by default base64").choices([
        "base64",
        "hex",
      ]),
    )
    .action((value: string | undefined, options: CommandOptions) =>
      convert(direction, value, options)
    );
  if (direction === "encrypt") command.usage("[options]");
  return addExamples(addPasswordOptions(addDestinationOptions(command)), examples);
}

/** `merlon jasypt encrypt` and `merlon jasypt decrypt`. */
export function jasyptCommand(): Command {
  return new Command("jasypt")
    .description("read and write Jasypt's values, alone or in a .properties or YAML file")
    .addCommand(
      subcommand(
        "encrypt",
        "encrypt a value from standard input or a prompt, or each DEC(…) in the values of a file",
        [
          "merlon jasypt encrypt --password-env JASYPT_PASSWORD < value.txt",
          "merlon jasypt encrypt --password-file pw.txt --file app.properties -o app.properties --force",
        ],
      ),
    )
    .addCommand(subcommand("decrypt", "decrypt a value, or each ENC(…) in the values of a file", [
      "merlon jasypt decrypt --password-env JASYPT_PASSWORD 'ENC(G6N718UuyPE5bHyWKyuLQSm02auQPUtm)'",
      "merlon jasypt decrypt -a PBEWithHmacSHA512AndAES_256 --iv-generator random --file application.yml",
    ]));
}
