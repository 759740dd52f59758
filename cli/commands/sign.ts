import { MerlonException } from "@merlon/core";
import { decodeBytes } from "@merlon/encodings";
import { MGF1ParameterSpec } from "@merlon/parameters";
import { type Key, type PrivateKey, type PublicKey, Signature } from "@merlon/providers";
import { PSSParameterSpec, RSAPrivateKey, RSAPublicKey } from "@merlon/rsa";
import { Command } from "commander";
import { attempt, blaming, Exit, Failure } from "../failure.ts";
import { textEncodingOf } from "../formats/magic.ts";
import { isStandard, openInput, readWhole } from "../input.ts";
import { decodeHalf } from "../keys/pairs.ts";
import { addKeyOptions, type KeyOptions, readKeyMaterial } from "../keys/secrets.ts";
import { addDestinationOptions, addExamples, encodingOption } from "../options.ts";
import { checkDestination, checkNotTerminal, type Destination, writeOutput } from "../output.ts";
import { withProgress } from "../progress.ts";
import { type DataEncoding, decoded, encoded } from "../text_streams.ts";

interface SignatureOptions extends KeyOptions {
  readonly algorithm?: string;
  readonly provider?: string;
  readonly inputEncoding: DataEncoding;
}

interface SignOptions extends SignatureOptions, Destination {
  readonly outputEncoding: DataEncoding;
}

interface VerifyOptions extends SignatureOptions {
  readonly signature: string;
  readonly signatureEncoding: DataEncoding;
}

const MAX_SIGNATURE_SIZE = 1 << 20;

/** The default algorithm by the key's. Others, such as Ed25519 and ML-DSA, sign under their own name. */
const DEFAULTS: Record<string, string> = {
  RSA: "SHA256withRSA",
  EC: "SHA256withECDSA",
  ECDSA: "SHA256withECDSA",
  DSA: "SHA256withDSA",
};

/** Keys that only agree on a secret, or carry one. */
const NOT_FOR_SIGNING = /^(XDH|X25519|X448|DH|ML-KEM|Kyber|ElGamal|McEliece)/i;

function signatureFor(key: Key, { algorithm, provider }: SignatureOptions): Signature {
  const kind = key.getAlgorithm();
  if (NOT_FOR_SIGNING.test(kind)) {
    throw new Failure(
      Exit.SECRET,
      `Bad key: ${kind} makes no signatures. Use a key for RSA, EC, Ed25519 or ML-DSA`,
    );
  }
  const name = algorithm ?? DEFAULTS[kind] ?? kind;
  const signature = Signature.getInstance(name, provider);
  if (name.toUpperCase() === "RSASSA-PSS") {
    // This name leaves its hash open.
    const stated = key instanceof RSAPublicKey || key instanceof RSAPrivateKey
      ? key.getParams()
      : null;
    signature.setParameter(
      stated ?? new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1),
    );
  }
  return signature;
}

async function feed(
  signature: Signature,
  path: string | undefined,
  options: SignatureOptions,
): Promise<void> {
  await withProgress(
    await openInput(path, { role: "the message", replaceable: false }),
    async (stream) => {
      for await (const chunk of decoded(stream, options.inputEncoding)) signature.update(chunk);
    },
  );
}

async function sign(path: string | undefined, options: SignOptions): Promise<void> {
  checkNotTerminal("a raw signature", options.output, options.outputEncoding);
  checkDestination(options);
  const key = await decodeHalf("private", await readKeyMaterial(options), options);
  const signature = signatureFor(key, options);
  signature.initSign(key as PrivateKey);
  await feed(signature, path, options);
  await writeOutput(
    options,
    "public",
    encoded(new Blob([signature.sign()]).stream(), options.outputEncoding),
  );
}

async function readSignature({ signature, signatureEncoding }: VerifyOptions): Promise<Uint8Array> {
  const saved = await readWhole(signature, MAX_SIGNATURE_SIZE, Exit.DATA, {
    role: "the signature",
    replaceable: false,
  });
  if (signatureEncoding === "raw") return saved;
  return blaming(
    Exit.DATA,
    "Bad signature",
    () => decodeBytes(saved, { encoding: signatureEncoding }),
  );
}

async function verify(path: string | undefined, options: VerifyOptions): Promise<void> {
  if (isStandard(path) && isStandard(options.signature)) {
    throw new Failure(
      Exit.USAGE,
      "Cannot read both the message and --signature from standard input: name a file",
    );
  }
  const key = await decodeHalf("public", await readKeyMaterial(options), options);
  const signature = signatureFor(key, options);
  signature.initVerify(key as PublicKey);
  const expected = await readSignature(options);
  await feed(signature, path, options);
  const verdict = attempt(() => signature.verify(expected));
  if (verdict === true) return;
  const written = options.signatureEncoding === "raw" ? textEncodingOf(expected) : undefined;
  const cause = written
    ? `it is ${written}. Pass --signature-encoding ${written}`
    : verdict instanceof MerlonException
    ? verdict.message
    : "the key or --algorithm is wrong, or the data was changed";
  throw new Failure(
    Exit.DATA,
    `The signature does not match under ${signature.getAlgorithm()}: ${cause}`,
  );
}

function signatureCommand(name: string, description: string): Command {
  const command = new Command(name)
    .description(description)
    .argument("[file]", "the message; by default standard input")
    .option(
      "-a, --algorithm <name>",
      "a JCE name; by default the key's own, or SHA256withRSA, …ECDSA or …DSA",
    )
    .option("--provider <name>", "SunJCE or BC; by default the first that has the name")
    .addOption(encodingOption("input"));
  return addKeyOptions(command, false);
}

/** `merlon sign`. */
export function signCommand(): Command {
  const command = signatureCommand(
    "sign",
    "sign with a private key, from a key file or a key store",
  )
    .addOption(encodingOption("output"))
    .action(sign);
  return addExamples(addDestinationOptions(command), [
    "merlon sign -k key.pem report.pdf -o report.sig",
    "merlon sign -a SHA512withRSA -k app.p12 --password-env PW --output-encoding base64 report.pdf",
  ]);
}

/** `merlon verify`. */
export function verifyCommand(): Command {
  const command = signatureCommand(
    "verify",
    "check a signature with a public key or a certificate, and print nothing",
  )
    .requiredOption("-s, --signature <path>", "the file with the signature")
    .addOption(encodingOption("signature"))
    .action(verify);
  return addExamples(command, ["merlon verify -k partner.crt --signature report.sig report.pdf"]);
}
