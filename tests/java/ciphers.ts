// Ciphers and key wraps: each side opens what the other sealed.

import { concat } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import type { Dice } from "../support/dice.ts";
import {
  type Api,
  drawSetup,
  keying,
  keyOf,
  pairAlgorithm,
  type Row,
  type Setup,
  startCipher,
  succeeds,
} from "../support/setups.ts";
import { pairsOf } from "./key_pairs.ts";
import { avoidOldFaults, canWrap, meansSame } from "./skips.ts";
import { agree, bothWays, checkSame, type Context, Mismatch, sha1Prng } from "./support.ts";

const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, SECRET_KEY } = merlon.Cipher;

export interface Message {
  readonly setup: Setup;
  readonly aad: Uint8Array;
  readonly plain: Uint8Array;
  readonly inOnePiece?: boolean;
}

function run(cipher: merlon.Cipher, message: Message, input: Uint8Array, dice: Dice): Uint8Array {
  if (message.aad.length > 0) dice.split(message.aad).forEach((part) => cipher.updateAAD(part));
  const parts = message.inOnePiece ? [input] : dice.split(input), last = parts.pop();
  const outputs = parts.map((part) => cipher.update(part));
  // Java gives null for no output.
  return concat([...outputs, cipher.doFinal(last)].filter(Boolean));
}

/** A message that the cipher takes in `opmode`, or none if it does not have that mode. */
function drawMessage(context: Context, row: Row, opmode: number): Message | undefined {
  const { dice, java } = context;
  const algorithm = row.service.algorithm.startsWith("SM2") ? "SM2" : pairAlgorithm(row);
  const pairs = algorithm ? pairsOf(java, algorithm, context.shared(algorithm)) : [];
  if (!meansSame(context, row)) return undefined;
  if (opmode === WRAP_MODE && !canWrap(context, row)) return undefined;
  for (let tries = 0; tries < 500; tries++) {
    const setup = drawSetup(row, dice, pairs);
    if (!succeeds(() => startCipher(merlon, setup, opmode))) return undefined;
    const cipher = startCipher(merlon, setup, opmode);
    const hasAad = opmode === ENCRYPT_MODE && succeeds(() => cipher.updateAAD(new Uint8Array(1)));
    const aad = dice.bytes(hasAad && !dice.oneIn(4) ? dice.length() : 0);
    for (const unit of [1, 8, 64]) {
      const length = opmode === WRAP_MODE || algorithm ? dice.int(1, 100) : dice.length();
      // ZeroBytePadding loses zeros at the end, and RSA without padding loses those at the start.
      const plain = dice.bytes(unit * Math.ceil(length / unit)).map((byte) => byte || 1);
      const message = avoidOldFaults(context, row, { setup, aad, plain });
      if (message && succeeds(() => seal(merlon, message, opmode, dice))) return message;
    }
  }
  throw new Error("Found no message that the cipher takes");
}

function seal(
  api: Api,
  message: Message,
  opmode: number,
  dice: Dice,
) {
  const { setup, plain } = message, cipher = api.Cipher.getInstance(setup.name, setup.provider);
  cipher.init(opmode, ...keying(api, setup, opmode) as [merlon.Key], sha1Prng(api, dice.bytes(8)));
  const sealed = opmode === WRAP_MODE
    ? cipher.wrap(new api.SecretKeySpec(plain, "HmacSHA256"))
    : run(cipher, message, plain, dice);
  return { cipher, sealed };
}

function checkMessage(context: Context, row: Row, sealing: number, opening: number): void {
  const { dice, log } = context, message = drawMessage(context, row, sealing);
  if (!message) return;
  log(sealing === WRAP_MODE ? "wrap" : "encrypt", message);
  const { setup, plain } = message, results: Uint8Array[] = [];
  bothWays(context, (from, to) => {
    const { sealed } = seal(from, message, sealing, dice);
    const receiver = startCipher(to, setup, opening);
    const opened = opening === UNWRAP_MODE
      ? receiver.unwrap(sealed, "HmacSHA256", SECRET_KEY).getEncoded()
      : run(receiver, message, sealed, dice);
    // The JDK's RSA without padding gives a whole block.
    const start = "public" in setup.key ? opened.findIndex(Boolean) : 0;
    checkSame(opened.subarray(start), plain, "The plaintext");
    results.push(sealed);
  });
  if (!isRandomised(message, sealing)) {
    checkSame(results[0], results[1], "The ciphertext, in Merlon and in Java");
  }
}

export function checkEncryption(context: Context, row: Row): void {
  checkMessage(context, row, ENCRYPT_MODE, DECRYPT_MODE);
}

export function checkWrap(context: Context, row: Row): void {
  checkMessage(context, row, WRAP_MODE, UNWRAP_MODE);
}

function isRandomised({ setup, plain }: Message, opmode: number): boolean {
  const cipher = merlon.Cipher.getInstance(setup.name, setup.provider),
    random = new merlon.SecureRandom();
  let drawn = false;
  const [key, spec] = keying(merlon, setup, opmode);
  cipher.init(opmode, key, spec, { nextBytes: (bytes) => (drawn = true, random.nextBytes(bytes)) });
  if (opmode === WRAP_MODE) cipher.wrap(new merlon.SecretKeySpec(plain, "HmacSHA256"));
  else cipher.doFinal(plain);
  return drawn;
}

function parametersOf(cipher: merlon.Cipher): merlon.AlgorithmParameters {
  const parameters = cipher.getParameters();
  if (parameters) return parameters;
  throw new Mismatch("getParameters gives null");
}

export function checkReportedParameters(context: Context, row: Row): void {
  const message = drawMessage(context, row, ENCRYPT_MODE);
  if (!message?.setup.spec) return;
  context.log("getParameters", message.setup);
  const start = (api: Api) => startCipher(api, message.setup, ENCRYPT_MODE);
  if (!start(merlon).getParameters()) {
    return checkSame(
      null,
      start(context.java).getParameters()?.getEncoded() ?? null,
      "The parameters",
    );
  }
  agree(context, "The parameters", (api) => {
    const parameters = parametersOf(start(api));
    // BC's RC2 cipher forgets the effective key size that it was given, and Merlon's does not.
    const forgets = row.provider === "BC" && message.setup.spec![0] === "RC2ParameterSpec";
    return [parameters.getEncoded().toHex(), forgets || parameters.getEncoded("ASN.1").toHex()];
  });
}

/** The sender picks its own IV or salt, and the receiver gets them as encoded parameters. */
export function checkDrawnParameters(context: Context, row: Row): void {
  const { dice, log } = context, message = drawMessage(context, row, ENCRYPT_MODE);
  if (!message) return;
  log("drawn parameters", message);
  const setup = { ...message.setup, spec: undefined };
  if (!succeeds(() => seal(merlon, { ...message, setup }, ENCRYPT_MODE, dice))) return;
  if (!seal(merlon, { ...message, setup }, ENCRYPT_MODE, dice).cipher.getParameters()) return;
  bothWays(context, (from, to) => {
    const { cipher, sealed } = seal(from, { ...message, setup }, ENCRYPT_MODE, dice);
    const sent = parametersOf(cipher);
    const received = to.AlgorithmParameters.getInstance(sent.getAlgorithm(), setup.provider);
    received.init(sent.getEncoded("ASN.1"), "ASN.1");
    const receiver = to.Cipher.getInstance(setup.name, setup.provider);
    receiver.init(DECRYPT_MODE, keyOf(to, setup, DECRYPT_MODE), received);
    const opened = run(receiver, message, sealed, dice);
    checkSame(
      opened.subarray(opened.length - message.plain.length),
      message.plain,
      "The plaintext",
    );
  });
}
