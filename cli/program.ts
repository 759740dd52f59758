import { Command, CommanderError } from "commander";
import process from "node:process";
import config from "./deno.json" with { type: "json" };
import { Exit, exitCodeOf, tell } from "./failure.ts";
import { inFlags } from "./flag_wording.ts";
import { addExamples } from "./options.ts";
import { writeStandard } from "./output.ts";

const EXIT_CODES = `
Exit codes:
  0 done   2 wrong usage   3 unusable key or password   4 decryption or verification failed
  5 cannot read or write   1 a fault in merlon   130 interrupted`;

/** Each subcommand is loaded only when it is run, or when all are listed. */
const SUBCOMMANDS: Record<string, () => Promise<Command>> = {
  keygen: async () => (await import("./commands/keygen.ts")).keygenCommand(),
  encrypt: async () => (await import("./commands/crypt.ts")).cryptCommand("encrypt"),
  decrypt: async () => (await import("./commands/crypt.ts")).cryptCommand("decrypt"),
  mac: async () => (await import("./commands/mac.ts")).macCommand(),
  sign: async () => (await import("./commands/sign.ts")).signCommand(),
  verify: async () => (await import("./commands/sign.ts")).verifyCommand(),
  keystore: async () => (await import("./commands/keystore.ts")).keystoreCommand(),
  jasypt: async () => (await import("./commands/jasypt.ts")).jasyptCommand(),
  list: async () => (await import("./commands/list.ts")).listCommand(),
};

function reportUsage(message: string): void {
  // A value after an unknown option may be a secret.
  tell(message.replace(/^error: /, "").replace(/^(unknown option '[^'=]*)=.*'/s, "$1'"));
}

function configure(command: Command, writeOut: (text: string) => void): Command {
  for (const subcommand of command.commands) configure(subcommand, writeOut);
  return command.exitOverride().configureOutput({ outputError: reportUsage, writeOut });
}

async function program(first: string): Promise<Command> {
  const merlon = new Command("merlon")
    .description(
      "Java's cryptography on the command line. Secrets come from a file, a variable or a prompt.",
    )
    .version(config.version);
  const needed = Object.hasOwn(SUBCOMMANDS, first) ? [first] : Object.keys(SUBCOMMANDS);
  for (const name of needed) merlon.addCommand(await SUBCOMMANDS[name]());
  addExamples(merlon, [
    "merlon keygen -o secret.key",
    "merlon encrypt -k secret.key backup.tar -o backup.tar.enc",
    "merlon decrypt -k secret.key < backup.tar.enc | tar x",
    "merlon jasypt decrypt --password-env JASYPT_PASSWORD --file application.yml",
  ]);
  return merlon.addHelpText("after", EXIT_CODES);
}

async function dispatch(args: readonly string[]): Promise<number> {
  // It asks for no permission. The other subcommands would not gain the time that loading takes.
  if ("Deno" in globalThis && ["encrypt", "decrypt"].includes(args[0])) {
    (await import("@merlon/core/openssl")).useOpenSsl();
  }
  let help = "";
  try {
    await configure(await program(args[0]), (text) => help += text)
      .parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) return Exit.USAGE;
    await writeStandard("output", help);
  }
  return Exit.OK;
}

/** Runs the command and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  // A write that matters gets its error through its callback. Unheard, the event would be a crash.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  try {
    return await dispatch(args);
  } catch (error) {
    tell(inFlags(error instanceof Error ? error.message : String(error)));
    return exitCodeOf(error);
  }
}
