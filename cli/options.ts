// The options that several commands share.

import { decodeBase64, decodeHex } from "@merlon/encodings";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DATA_ENCODINGS } from "./text_streams.ts";

/** Parses a whole number above zero. */
export function positiveInteger(text: string): number {
  if (/^[1-9]\d{0,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Use a whole number above zero.");
}

/** Parses bytes that are no secret, such as an IV: hex, or base64 behind "base64:". */
export function publicBytes(text: string): Uint8Array {
  try {
    return text.startsWith("base64:")
      ? decodeBase64(text.slice("base64:".length))
      : decodeHex(text);
  } catch {
    throw new InvalidArgumentError('Use hex, or "base64:" and then base64.');
  }
}

/** Adds `--output` and `--force`. */
export function addDestinationOptions(command: Command): Command {
  return command
    .option("-o, --output <path>", "write to a file, not to standard output")
    .option("-f, --force", "replace the output file if it exists");
}

/** `--input-encoding` and its like. */
export function encodingOption(side: "input" | "output" | "signature", byDefault = "raw"): Option {
  return new Option(`--${side}-encoding <name>`, `how the ${side} is written`).choices(
    DATA_ENCODINGS,
  ).default(byDefault);
}

/** Adds examples to a command's help. */
export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    "after",
    `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`,
  );
}
