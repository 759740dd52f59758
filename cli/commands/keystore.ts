import { utf8 } from "@merlon/core/internal";
import { encodeBase64, encodeHex } from "@merlon/encodings";
import { encodePem } from "@merlon/key-files";
import { type KeyStore, MessageDigest } from "@merlon/providers";
import { Command } from "commander";
import { Exit } from "../failure.ts";
import { readWhole } from "../input.ts";
import {
  addEntryOptions,
  addPasswordOptions,
  type KeyOptions,
  MAX_SECRET_SIZE,
} from "../keys/secrets.ts";
import { chooseAlias, entryKey, kindOf, type OpenStore, openStore } from "../keys/store.ts";
import { addDestinationOptions, addExamples } from "../options.ts";
import { checkDestination, type Destination, writeOutput } from "../output.ts";
import { writeTable } from "../table.ts";

async function open(path: string, options: KeyOptions): Promise<OpenStore> {
  const use = { role: "the key store", replaceable: false };
  return openStore(await readWhole(path, MAX_SECRET_SIZE, Exit.DATA, use), options);
}

function rowOf(store: KeyStore, alias: string): string[] {
  const certificate = store.getCertificate(alias);
  const about = certificate
    ? [
      certificate.getNotAfter().toISOString().slice(0, 10),
      encodeHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded())),
      certificate.getSubjectX500Principal().getName(),
    ]
    : ["-", "-", "-"];
  return [alias, kindOf(store, alias), ...about];
}

async function list(path: string, options: KeyOptions): Promise<void> {
  const { store } = await open(path, options);
  const rows = store.aliases().sort().map((alias) => rowOf(store, alias));
  await writeTable([["ALIAS", "ENTRY", "EXPIRES", "SHA-256", "SUBJECT"], ...rows]);
}

async function entryText(opened: OpenStore, alias: string, options: KeyOptions): Promise<string> {
  const { store } = opened;
  const kind = kindOf(store, alias);
  if (kind === "certificate") return encodePem(store.getCertificate(alias)!);
  const key = await entryKey(opened, alias, options);
  if (kind === "secret key") return `${encodeBase64(key.getEncoded())}\n`;
  return [key, ...store.getCertificateChain(alias) ?? []].map((part) => encodePem(part)).join("");
}

async function exportEntry(path: string, options: KeyOptions & Destination): Promise<void> {
  checkDestination(options);
  const opened = await open(path, options);
  const alias = chooseAlias(
    opened.store,
    ["private key", "secret key", "certificate"],
    options.alias,
  );
  await writeOutput(options, "secret", [utf8(await entryText(opened, alias, options))]);
}

function subcommand(name: string, description: string, example: string): Command {
  const command = new Command(name).description(description).argument(
    "<store>",
    "a PKCS #12, JKS, JCEKS or BKS file",
  );
  return addExamples(addPasswordOptions(command), [example]);
}

/** `merlon keystore list` and `merlon keystore export`. */
export function keystoreCommand(): Command {
  const exporting = subcommand(
    "export",
    "write a private key and its chain, or a certificate, as PEM; a secret key as base64",
    "merlon keystore export app.p12 --alias app --password-env PW -o app.pem",
  );
  return new Command("keystore")
    .description("look into a Java key store, or take an entry out of it")
    .addCommand(
      subcommand("list", "list the entries", "merlon keystore list app.jks --password-env PW")
        .action(list),
    )
    .addCommand(addDestinationOptions(addEntryOptions(exporting)).action(exportEntry));
}
