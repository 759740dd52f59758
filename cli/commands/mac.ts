import { IvParameterSpec, Mac, MessageDigest } from "@merlon/providers";
import { Command } from "commander";
import { Exit, Failure } from "../failure.ts";
import { openInput } from "../input.ts";
import { readSecretKey } from "../keys/jce_names.ts";
import { addExamples, encodingOption, publicBytes } from "../options.ts";
import { writeOutput } from "../output.ts";
import { withProgress } from "../progress.ts";
import { addKeyOptions, type KeyOptions } from "../keys/secrets.ts";
import { type DataEncoding, decoded, encoded } from "../text_streams.ts";

interface MacOptions extends KeyOptions {
  readonly algorithm: string;
  readonly provider?: string;
  readonly iv?: Uint8Array;
  readonly verify?: Uint8Array;
  readonly inputEncoding: DataEncoding;
  readonly outputEncoding: DataEncoding;
}

async function authenticate(path: string | undefined, options: MacOptions): Promise<void> {
  const mac = Mac.getInstance(options.algorithm, options.provider);
  mac.init(
    await readSecretKey("Mac", options.algorithm, options),
    options.iv ? new IvParameterSpec(options.iv) : null,
  );
  await withProgress(await openInput(path), async (stream) => {
    for await (const chunk of decoded(stream, options.inputEncoding)) mac.update(chunk);
  });
  const result = mac.doFinal();
  if (!options.verify) {
    return writeOutput({}, "public", encoded(new Blob([result]).stream(), options.outputEncoding));
  }
  if (!MessageDigest.isEqual(result, options.verify)) {
    throw new Failure(
      Exit.DATA,
      "The MAC does not match: the key is wrong, or the data was changed",
    );
  }
}

/** `merlon mac`. */
export function macCommand(): Command {
  const command = new Command("mac")
    .description("compute or verify a message authentication code")
    .argument("[file]", "the message; by default standard input")
    .option("-a, --algorithm <name>", "a JCE name", "HmacSHA256")
    .option("--provider <name>", "SunJCE or BC; by default the first that has the name")
    .option("--iv <hex>", "the nonce, for GMAC", publicBytes)
    .option("--verify <hex>", "compare with this MAC and print nothing", publicBytes)
    .addOption(encodingOption("input"))
    .addOption(encodingOption("output", "hex"))
    .action(authenticate);
  return addExamples(addKeyOptions(command), [
    "merlon mac -k secret.key report.pdf",
    "merlon mac -a AESCMAC -k secret.key --verify 070a16b4… report.pdf",
  ]);
}
