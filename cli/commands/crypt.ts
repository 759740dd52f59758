import { Command, Option } from "commander";
import { crypt, type CryptOptions } from "../crypt.ts";
import { addKeyOptions } from "../keys/secrets.ts";
import {
  addDestinationOptions,
  addExamples,
  encodingOption,
  positiveInteger,
  publicBytes,
} from "../options.ts";

/** What means nothing beside `--openssl`. */
const NOT_FOR_OPENSSL = [
  "transformation",
  "recipient",
  "keyFile",
  "keyEnv",
  "keyEncoding",
  "alias",
  "keyPasswordFile",
  "keyPasswordEnv",
  "aad",
  "aadHex",
  "workers",
];

const EXAMPLES = {
  encrypt: [
    "merlon encrypt -k secret.key backup.tar -o backup.tar.enc",
    "merlon encrypt --password-env PW backup.tar -o backup.tar.enc",
    "merlon encrypt --recipient alice.pem.pub report.pdf -o report.pdf.enc",
    "merlon encrypt -k aes.key -t AES/GCM/NoPadding --aad v1 --output-encoding base64 note.txt",
  ],
  decrypt: [
    "merlon decrypt -k secret.key backup.tar.enc -o backup.tar",
    "merlon decrypt -k alice.pem report.pdf.enc -o report.pdf",
    "merlon decrypt --openssl aes-256-cbc --pbkdf2 --password-env PW old.enc -o old.tar",
    "merlon decrypt -k old.key -t DESede/CBC/PKCS5Padding --iv 0011223344556677 --input-encoding base64 value.txt",
  ],
};

/** `merlon encrypt` or `merlon decrypt`. */
export function cryptCommand(name: "encrypt" | "decrypt"): Command {
  const command = new Command(name)
    .description(
      `${name} a file or a pipe; by default in Tink's streaming AES-GCM format, with a 32-byte key or a password`,
    )
    .argument("[file]", "the input; by default standard input")
    .action((path: string | undefined, options: CryptOptions) =>
      crypt(name === "encrypt", path, options)
    );
  addKeyOptions(addDestinationOptions(command));
  if (name === "encrypt") {
    command.addOption(
      new Option("-r, --recipient <path>", "encrypt to the ML-KEM public key in this file")
        .conflicts(["keyFile", "keyEnv", "keyEncoding", "transformation"]),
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
    .option("--iterations <count>", "the iteration count of a PBE name", positiveInteger)
    .optionsGroup("For the files of openssl enc, where --iterations is -iter and --salt is -S:")
    .addOption(new Option("--openssl <cipher>", "such as aes-256-cbc").conflicts(NOT_FOR_OPENSSL))
    .option("--pbkdf2", "as -pbkdf2, by default with 10000 iterations")
    .option("--digest <name>", "as -md; by default sha256, and md5 before OpenSSL 1.1.0")
    .addOption(new Option("--nosalt", "as -nosalt").conflicts("salt"));
  return addExamples(command, EXAMPLES[name]);
}
