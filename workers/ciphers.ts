// How a job's description becomes a cipher, on whichever thread runs it.

import { type ByteArray, InvalidAlgorithmParameterException } from "@merlon/core";
import { checkOptions, range, systemRandom } from "@merlon/core/internal";
import { specOf } from "@merlon/jce/internal";
import {
  AlgorithmParameters,
  Cipher,
  InlineIvParameterSpec,
  type ProviderChoice,
} from "@merlon/providers";
import { type Cost, type Guess, GUESSES } from "./scheduler/estimates.ts";
import type { CipherJob } from "./types.ts";
import { isPassword } from "./wire/keys.ts";
import { type PackedSpec, packSpec } from "./wire/specs.ts";

const PROPERTIES = ["transformation", "key", "params", "provider", "aad"];
const GUESS_BY_FORMAT: Record<string, Guess> = {
  "X.509": GUESSES.publicKey,
  "PKCS#8": GUESSES.privateKey,
};

/** What changes from one message to the next. */
export type Keying = Pick<CipherJob<ByteArray>, "key" | "params" | "aad">;

/** Returns `description` if it is an object with no unknown property. */
export function checkCipherJob(description: CipherJob<ByteArray>): CipherJob<ByteArray> {
  checkOptions(description, PROPERTIES, "a cipher job");
  return description;
}

/** What a pool has learned of a cipher, with keys in this format. */
export function cipherCost(
  costs: { costOf(name: string, guess: Guess): Cost },
  opmode: number,
  transformation: string,
  format = "RAW",
): Cost {
  const guess = GUESS_BY_FORMAT[format] ?? GUESSES.secretKey;
  return costs.costOf(`${opmode} ${transformation} ${format}`, guess);
}

/** A job's parameters as they cross to a worker, if they can. */
export function packParams(params: CipherJob["params"]): PackedSpec | undefined {
  return packSpec(params instanceof AlgorithmParameters ? specOf(params) : params);
}

/** Initialises `cipher` as one thread would, but refuses a job whose IV or salt it had to draw. */
export function startCipher(cipher: Cipher, opmode: number, { key, params, aad }: Keying): void {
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

/** One cipher for many independent calls, each of which fares as if it had a new one. */
export class ReusedCipher {
  readonly #opmode: number;
  readonly #create: () => Cipher;
  #cipher: Cipher;
  /** The provider that a new cipher tries first. */
  readonly #preferred: unknown;
  #used = false;

  /** Checks the name. */
  constructor(opmode: number, transformation: string, provider: ProviderChoice) {
    this.#opmode = opmode;
    this.#create = () => Cipher.getInstance(transformation, provider);
    this.#cipher = this.#create();
    this.#preferred = this.#cipher.getProvider();
  }

  /** The cipher, ready for a message. */
  start(keying: Keying): Cipher {
    if (this.#used) {
      if (this.#restarts(keying)) return this.#cipher;
      this.#cipher.destroy();
      this.#cipher = this.#create();
    }
    this.#used = true;
    startCipher(this.#cipher, this.#opmode, keying);
    return this.#cipher;
  }

  /** Wipes the latest key. */
  destroy(): void {
    this.#cipher.destroy();
  }

  /** A used cipher has settled on a provider, and remembers nonces, so its refusal is not final. */
  #restarts(keying: Keying): boolean {
    if (this.#cipher.getProvider() !== this.#preferred) return false;
    try {
      startCipher(this.#cipher, this.#opmode, keying);
      return true;
    } catch {
      return false;
    }
  }
}

/** Runs a whole message, into the start of `output` if there is one. */
export function finishInto(cipher: Cipher, data: Uint8Array, output?: Uint8Array): Uint8Array {
  if (!output) return cipher.doFinal(data);
  return range(output, 0, cipher.doFinal(data, 0, data.length, output));
}
