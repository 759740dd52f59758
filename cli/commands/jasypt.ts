import { utf8 } from "@merlon/core/internal";
import { JasyptEncryptor, type JasyptOptions } from "@merlon/jasypt";
import {
  decryptProperties,
  decryptYaml,
  encryptProperties,
  encryptYaml,
} from "@merlon/jasypt/config";
import { Command, Option } from "commander";
import { blaming, Exit, Failure, tell } from "../failure.ts";
import { readWhole } from "../input.ts";
import { addDestinationOptions, addExamples, positiveInteger } from "../options.ts";
import { checkDestination, type Destination, writeOutput } from "../output.ts";
import { canPrompt, promptHidden } from "../prompt.ts";
import { addPasswordOptions, type PasswordOptions, readPassword } from "../secrets.ts";
import { readTextFile } from "../text_file.ts";

type Direction = "encrypt" | "decrypt";
type FileFormat = keyof typeof FILE_FORMATS;

interface CommandOptions
  extends
    PasswordOptions,
    Destination,
    Pick<JasyptOptions, "algorithm" | "iterations" | "ivGenerator"> {
  readonly outputType?: JasyptOptions["output"];
  readonly file?: string;
  readonly format?: FileFormat;
}

const MAX_INPUT_SIZE = 16 << 20;

const FILE_FORMATS = {
  properties: { encrypt: encryptProperties, decrypt: decryptProperties },
  yaml: { encrypt: encryptYaml, decrypt: decryptYaml },
};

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
  jasypt: JasyptEncryptor,
  path: string,
  format: FileFormat,
): Promise<Uint8Array> {
  const file = readTextFile(
    await readWhole(path, MAX_INPUT_SIZE, Exit.DATA),
    format === "properties",
  );
  const text = blaming(Exit.DATA, path, () => FILE_FORMATS[format][direction](file.text, jasypt));
  if (text === file.text) {
    tell(
      `${path}: no value is wholly ${
        direction === "encrypt" ? "DEC" : "ENC"
      }(…), so nothing was replaced`,
    );
  }
  return file.encode(text);
}

async function readValue(): Promise<string> {
  if (canPrompt()) return await promptHidden("Value");
  const { text } = readTextFile(await readWhole("-", MAX_INPUT_SIZE, Exit.DATA), false);
  // Editors and `echo` add one line ending.
  return text.replace(/\r?\n$/, "");
}

async function convertValue(
  direction: Direction,
  jasypt: JasyptEncryptor,
  given: string | undefined,
): Promise<Uint8Array> {
  const value = given ?? await readValue();
  return utf8(`${blaming(Exit.DATA, "Jasypt", () => jasypt[direction](value))}\n`);
}

async function convert(
  direction: Direction,
  value: string | undefined,
  options: CommandOptions,
): Promise<void> {
  const { algorithm, iterations, ivGenerator, outputType: output, file } = options;
  if (value !== undefined && direction === "encrypt") {
    throw new Failure(
      Exit.USAGE,
      "Cannot take a secret as an argument, which other users can see: pipe it in, or leave it out to be asked",
    );
  }
  if (value !== undefined && file !== undefined) {
    throw new Failure(Exit.USAGE, "Pass a value or --file, not both");
  }
  const format = file === undefined ? undefined : options.format ?? formatOf(file);
  checkDestination(options);
  const password = await readPassword(options, direction === "encrypt");
  const jasypt = new JasyptEncryptor({ password, algorithm, iterations, ivGenerator, output });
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
        "encrypt a value from standard input or a prompt, or each DEC(…) value of a file",
        [
          "merlon jasypt encrypt --password-env JASYPT_PASSWORD < value.txt",
          "merlon jasypt encrypt --password-file pw.txt --file app.properties -o app.properties --force",
        ],
      ),
    )
    .addCommand(subcommand("decrypt", "decrypt a value, or each ENC(…) value of a file", [
      "merlon jasypt decrypt --password-env JASYPT_PASSWORD 'ENC(G6N718UuyPE5bHyWKyuLQSm02auQPUtm)'",
      "merlon jasypt decrypt -a PBEWithHmacSHA512AndAES_256 --iv-generator random --file application.yml",
    ]));
}
