import { Command, CommanderError } from "commander";
import { cryptCommand } from "./commands/crypt.ts";
import { jasyptCommand } from "./commands/jasypt.ts";
import { keygenCommand } from "./commands/keygen.ts";
import { listCommand } from "./commands/list.ts";
import { macCommand } from "./commands/mac.ts";
import config from "./deno.json" with { type: "json" };
import { Exit, exitCodeOf, tell } from "./failure.ts";
import { addExamples } from "./options.ts";

const EXIT_CODES = `
Exit codes:
  0 done   2 wrong usage   3 unusable key or password   4 decryption or verification failed
  5 cannot read or write   1 a fault in merlon   130 interrupted`;

function reportUsage(message: string): void {
  // A value after an unknown option may be a secret.
  tell(message.replace(/^error: /, "").replace(/^(unknown option '[^'=]*)=.*'/s, "$1'"));
}

function configure(command: Command): Command {
  command.commands.forEach(configure);
  return command.exitOverride().configureOutput({ outputError: reportUsage });
}

function program(): Command {
  const merlon = new Command("merlon")
    .description(
      "Java's cryptography on the command line. Secrets come from a file, a variable or a prompt.",
    )
    .version(config.version);
  const commands = [
    keygenCommand(),
    cryptCommand("encrypt"),
    cryptCommand("decrypt"),
    macCommand(),
    jasyptCommand(),
    listCommand(),
  ];
  for (const command of commands) merlon.addCommand(command);
  addExamples(merlon, [
    "merlon keygen -o secret.key",
    "merlon encrypt -k secret.key backup.tar -o backup.tar.enc",
    "merlon decrypt -k secret.key < backup.tar.enc | tar x",
    "merlon jasypt decrypt --password-env JASYPT_PASSWORD --file application.yml",
  ]);
  return configure(merlon.addHelpText("after", EXIT_CODES));
}

/** Runs the command and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    await program().parseAsync(args, { from: "user" });
    return Exit.OK;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.OK : Exit.USAGE;
    tell(error instanceof Error ? error.message : String(error));
    return exitCodeOf(error);
  }
}
