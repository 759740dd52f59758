// `encrypt` and `decrypt`: checks a job on the calling thread, and chooses the way to run it.

import { type Bytes, InvalidAlgorithmParameterException } from "@merlon/core";
import { checkBytes, checkOptions, copyOf, systemRandom } from "@merlon/core/internal";
import { specOf, spiOf } from "@merlon/jce/internal";
import { AlgorithmParameters, Cipher, InlineIvParameterSpec } from "@merlon/providers";
import type { Recipe } from "../tasks/messages.ts";
import type { CipherJob } from "../types.ts";
import { isPassword, packKey } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import { packSpec } from "../wire/specs.ts";
import { runChained } from "./chained.ts";
import { INLINE_BYTES, type Job } from "./job.ts";
import { runAtOnce, runInTurns } from "./local.ts";
import { runSplit } from "./split.ts";

/** Initialises `cipher` as one thread would, but refuses a job whose IV or salt it had to draw. */
function start(cipher: Cipher, opmode: number, { key, params, aad }: CipherJob): void {
  let drew = false;
  cipher.init(opmode, key, params ?? undefined, {
    nextBytes(bytes) {
      drew = true;
      systemRandom.nextBytes(bytes);
    },
  });
  // A user's provider may draw from a source of its own. A password can determine the IV.
  const lost = drew
    ? cipher.getIV() ?? cipher.getParameters()
    : !params && !isPassword(key) && cipher.getIV();
  if (lost && opmode === Cipher.ENCRYPT_MODE && !(params instanceof InlineIvParameterSpec)) {
    throw new InvalidAlgorithmParameterException(
      `Cannot encrypt with ${cipher.getAlgorithm()} on a pool without its IV or salt, since a random one would be lost: pass it in params`,
    );
  }
  if (aad !== undefined) cipher.updateAAD(aad);
}

/** The job as a worker would get it, if workers can make its parameters and its key again. */
function recipeOf(
  provider: string,
  opmode: number,
  { transformation, key, params, aad }: CipherJob,
): Recipe | undefined {
  const spec = packSpec(params instanceof AlgorithmParameters ? specOf(params) : params);
  const packed = spec && packKey(key);
  return packed &&
    { transformation, provider, opmode, key: packed, params: spec, aad: aad && copyOf(aad) };
}

/** Encrypts or decrypts one message. All that it needs of `description` is read before it waits. */
export function runMessage(
  job: Job,
  opmode: number,
  description: CipherJob,
  data: Uint8Array,
  transfer: boolean,
): Bytes | Promise<Bytes> {
  checkOptions(description, ["transformation", "key", "params", "provider", "aad"], "a cipher job");
  const cipher = Cipher.getInstance(description.transformation, description.provider);
  job.defer(() => cipher.destroy());
  start(cipher, opmode, description);
  const small = checkBytes(data, "the input").length < INLINE_BYTES;
  const provider = packProvider(cipher.getProvider());
  // Another's provider may not take a message in parts. A public key is slow on any message.
  if (!provider || (small && description.key.getFormat() === "RAW")) {
    return runAtOnce(job, cipher, data);
  }

  const recipe = recipeOf(provider, opmode, description);
  if (!recipe) return runInTurns(job, cipher, data);
  job.defer(() => recipe.key.bytes.fill(0));
  const pieces = spiOf(cipher).engineGetPieces();
  return pieces
    ? runSplit(job, recipe, cipher, pieces, data, transfer)
    : runChained(job, recipe, cipher, data);
}
