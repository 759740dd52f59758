import { utf8 } from "@merlon/core/internal";
import { ECGenParameterSpec } from "@merlon/ec";
import { encodePem } from "@merlon/key-files";
import { KeyGenerator, KeyPairGenerator, Security } from "@merlon/providers";
import { Command, Option } from "commander";
import { Exit, Failure } from "../failure.ts";
import { addDestinationOptions, addExamples, positiveInteger } from "../options.ts";
import {
  checkDestination,
  type Destination,
  isFileOutput,
  writeOutput,
  writeOutputs,
} from "../output.ts";
import { DATA_ENCODINGS, type DataEncoding, encoded } from "../text_streams.ts";

interface KeygenOptions extends Destination {
  readonly algorithm: string;
  readonly bits?: number;
  readonly curve?: string;
  readonly outputEncoding?: DataEncoding;
}

async function writeKeyPair(options: KeygenOptions): Promise<void> {
  const { algorithm, bits, curve, output, force } = options;
  if (options.outputEncoding) {
    throw new Failure(Exit.USAGE, "Key pairs are written as PEM: leave out --output-encoding");
  }
  const publicDestination = { output: isFileOutput(output) ? `${output}.pub` : output, force };
  checkDestination(publicDestination);
  const generator = KeyPairGenerator.getInstance(algorithm);
  if (curve === undefined) generator.initialize(bits);
  else generator.initialize(new ECGenParameterSpec(curve));
  const pair = generator.generateKeyPair();
  await writeOutputs([
    [options, "secret", [utf8(encodePem(pair.getPrivate()))]],
    [publicDestination, "public", [utf8(encodePem(pair.getPublic()))]],
  ]);
}

async function keygen(options: KeygenOptions): Promise<void> {
  const { algorithm, bits, outputEncoding = "base64" } = options;
  if (options.curve !== undefined && !/^EC/i.test(algorithm)) {
    throw new Failure(Exit.USAGE, "--curve needs --algorithm EC");
  }
  checkDestination(options);
  if (
    Security.getProviders().some((provider) => provider.getService("KeyPairGenerator", algorithm))
  ) return writeKeyPair(options);
  const generator = KeyGenerator.getInstance(algorithm);
  // Java's default for AES is 128 bits, and the default format needs 256.
  generator.init(bits ?? (algorithm.toUpperCase() === "AES" ? 256 : undefined));
  await writeOutput(
    options,
    "secret",
    encoded(new Blob([generator.generateKey().getEncoded()]).stream(), outputEncoding),
  );
}

/** `merlon keygen`. */
export function keygenCommand(): Command {
  const command = new Command("keygen")
    .description(
      "make a key that only its owner can read; a pair's public half goes to <output>.pub",
    )
    .option(
      "-a, --algorithm <name>",
      "a JCE name, such as DESede, HmacSHA512, RSA, EC, Ed25519, ML-KEM-768 or ML-DSA-65",
      "AES",
    )
    .option(
      "-b, --bits <count>",
      "the key size; 256 for AES, and otherwise the provider's default",
      positiveInteger,
    )
    .addOption(
      new Option("--curve <name>", "the curve of an EC key, such as secp256k1").conflicts("bits"),
    )
    .addOption(
      new Option("--output-encoding <name>", "how a symmetric key is written; by default base64")
        .choices(DATA_ENCODINGS),
    )
    .action(keygen);
  return addExamples(addDestinationOptions(command), [
    "merlon keygen -o secret.key",
    "merlon keygen -a ML-KEM-768 -o alice.pem",
  ]);
}
